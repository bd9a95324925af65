import type { UnknownDict } from '@dictkit/dict-manip';
import type { Key } from '../properties.js';

/** A prototype with no keys. An object that has no prototype at all is a hash table, and slower to read. */
const NO_KEYS: object = /* @__PURE__ */ Object.create(null);

/** Any function. */
export type Method = (...args: never[]) => unknown;

/** Where a dict or list was put, so that an error can name its path. A root has no parent. */
export interface ParentLink {
  readonly parent?: ParentLink;
  readonly key?: PropertyKey;
  /** The object that users hold. A list's link has none. */
  readonly proxy?: object;
}

/** The keys that lead from the root to `key` of the dict at `link`. */
export function pathTo(link: ParentLink, key: PropertyKey): PropertyKey[] {
  return link.parent ? [...pathTo(link.parent, link.key!), key] : [key];
}

/**
 * What stands behind the Proxy of an `Obj`, `DictObject` or `Dict`. The data are the own properties of
 * the Proxy's target, so that freezing, defining properties and debuggers treat it as any other object.
 * Only what differs between the three is a method; what they share is in `changes.ts`.
 */
export abstract class KeyedState implements ParentLink {
  /** The object that users hold. */
  abstract readonly proxy: UnknownDict;
  readonly parent?: ParentLink;
  readonly key?: PropertyKey;
  /** The target, or the dict that a view shows. */
  data: UnknownDict;
  /**
   * The target's values again, where a read finds them without asking whether they are own and plain. A
   * property that was defined and not assigned has `undefined` here.
   */
  readonly values: UnknownDict = Object.create(NO_KEYS);
  /** The keys in insertion order, once the target may have lost it: an object lists integer-like keys first. */
  order?: Set<Key>;
  /** Whether this stands for a branch that was missing when it was read. */
  pending = false;

  constructor(
    readonly target: UnknownDict,
    /** The prototype that nested dicts get. A subclass's members stay with the root. */
    readonly nestedPrototype: object,
    link?: ParentLink,
  ) {
    this.data = target;
    this.parent = link?.parent;
    this.key = link?.key;
    new StateSlot(target, this);
  }

  /** The answer to a key that is not in the data. `method` is the one of that name, if the class has any. */
  abstract missing(key: string, method?: Method): unknown;

  /** Throws if a rule of this kind of object forbids the change. */
  abstract check(verb: 'set' | 'delete', slot: Key): void;

  /** What to store when `value` is given for `slot`. `copies` has the copies made for the same change. */
  abstract adopt(slot: Key, value: unknown, copies?: Map<unknown, unknown>): unknown;

  /** An empty object with the same rules, made without running a constructor. */
  abstract blank(prototype: object, link?: ParentLink): KeyedState;

  /** The state that answers for this one. */
  live(): KeyedState {
    return this;
  }

  /** The key under which the value for `key` is kept. */
  slot(key: Key): Key {
    return key;
  }

  has(key: Key): boolean {
    return Object.hasOwn(this.data, key);
  }

  read(key: Key): unknown {
    return Reflect.get(this.data, this.slot(key), this.proxy);
  }

  /** Notes that a value is about to be stored under `slot`, and gives the dict to store it in. */
  add(slot: Key, value?: unknown): UnknownDict {
    if (this.data === this.target) {
      this.values[slot] = value;
      if (typeof slot === 'string' && /^\d/.test(slot)) this.order ??= new Set(Reflect.ownKeys(this.data));
      this.order?.add(slot);
    }
    return this.data;
  }

  /** Deletes the value under `slot`, unchecked. */
  drop(slot: Key): void {
    this.order?.delete(slot);
    delete this.values[slot];
    delete this.data[slot];
  }
}

/** Registered, so that the ESM and CommonJS builds can work on each other's objects. */
export const STATE = /* @__PURE__ */ Symbol.for('dictkit.state');

/** Makes `this`, in the constructor of a subclass, an object that already exists. */
class Existing {
  constructor(object: object) {
    return object;
  }
}

const OWNER = /* @__PURE__ */ Symbol();

/**
 * Leads from a Proxy's target to its values and its state, through a private field. A property would show
 * in `Reflect.ownKeys` once the target is frozen, and a `WeakMap` is slow to fill. The field holds the values
 * and they hold the state: with many objects, a read is as slow as the memory that it touches.
 */
export class StateSlot extends Existing {
  readonly #values: UnknownDict;

  constructor(target: object, state: KeyedState) {
    super(target);
    this.#values = state.values;
    this.#values[OWNER] = state;
  }

  static valuesOf(target: object): UnknownDict {
    return (target as StateSlot).#values;
  }

  static of(target: object): KeyedState {
    return (target as StateSlot).#values[OWNER] as KeyedState;
  }

  static isTarget(object: object): boolean {
    return #values in object;
  }
}

/** The state that answers for an `Obj`, `DictObject` or `Dict`, and `undefined` for any other value. */
export function stateOf(value: unknown): KeyedState | undefined {
  return (value as { [STATE]?: KeyedState } | null | undefined)?.[STATE];
}
