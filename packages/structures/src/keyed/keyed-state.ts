import type { UnknownDict } from '@dictkit/dict-manip';
import type { Key } from '../properties.js';
import { handler } from './handler.js';
import type { Copies } from './map-dicts.js';
import type { Place } from './place.js';

/** Any function. */
export type Method = (...args: never[]) => unknown;

/**
 * What stands behind the Proxy of an `Obj`, `DictObject` or `Dict`. The data are the own properties of
 * the Proxy's target, so that freezing, defining properties and debuggers treat it as any other object.
 * Only what differs between the three is a method; what they share is in `changes.ts`.
 */
export abstract class KeyedState implements Place {
  declare readonly target: object;
  declare readonly proxy: UnknownDict;
  declare readonly parent?: Place;
  declare readonly key?: PropertyKey;
  /** The target, or the dict that a view shows. */
  declare data: UnknownDict;
  /**
   * The target's properties again: in insertion order, which an object loses for integer-like keys, and
   * quicker to read. A property that was defined and not assigned has `undefined` here.
   */
  readonly index = new Map<Key, unknown>();
  /** Whether this stands for a branch that was missing when it was read. */
  declare pending?: boolean;

  constructor(target: object, place?: Place) {
    this.target = this.data = target as UnknownDict;
    this.proxy = new Proxy(this.data, handler);
    Object.assign(this, place);
    new StateSlot(target, this);
  }

  /** The answer to a key that is not in the data. `method` is the one of that name, if the class has any. */
  abstract missing(key: string, method?: Method): unknown;

  /** Throws if a rule of this kind of object forbids the change. */
  abstract check(verb: 'set' | 'delete', slot: Key): void;

  /** What to store when `value` is given for `slot`. */
  abstract adopt(slot: Key, value: unknown, copies?: Copies): unknown;

  /** An empty object with the same rules, made without running a constructor. */
  abstract blank(prototype: object, place?: Place): KeyedState;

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
    if (this.data === this.target) this.index.set(slot, value);
    return this.data;
  }

  /** Deletes the value under `slot`, unchecked. */
  drop(slot: Key): void {
    this.index.delete(slot);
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

/**
 * Adds a private field for the state to a Proxy's target. A property would show in `Reflect.ownKeys`
 * once the target is frozen, and a `WeakMap` is slow to fill.
 */
export class StateSlot extends Existing {
  readonly #state: KeyedState;

  constructor(target: object, state: KeyedState) {
    super(target);
    this.#state = state;
  }

  static of(target: object): KeyedState {
    return (target as StateSlot).#state;
  }
}

/** The state that answers for an `Obj`, `DictObject` or `Dict`, and `undefined` for any other value. */
export function stateOf(value: unknown): KeyedState | undefined {
  return (value as { [STATE]?: KeyedState } | null | undefined)?.[STATE];
}
