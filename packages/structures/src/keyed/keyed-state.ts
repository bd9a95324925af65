import type { UnknownDict } from '@dictkit/dict-manip';
import type { Copies } from './copy-tree.js';
import { entriesOf, type DictSource } from './entries-of.js';
import { findMember } from './find-member.js';
import { handler } from './handler.js';
import { cannot, pathTo, type Key, type Place } from './place.js';
import { StateSlot } from './state-slot.js';

const MAYBE_INDEX = /^\d+$/;

/**
 * What stands behind the Proxy of an `Obj`, `DictObject` or `Dict`. The data are the own properties of
 * the Proxy's target, so that freezing, defining properties and debuggers treat it as any other object.
 */
export abstract class KeyedState implements Place {
  readonly proxy: UnknownDict;
  readonly parent?: Place;
  readonly key?: PropertyKey;
  /** The target, or the dict that a view shows. */
  data: UnknownDict;
  /** The keys in insertion order. Kept only from the first key that JavaScript would move to the front. */
  order?: Set<Key>;
  /** Whether this is a branch that has not joined its tree yet. */
  declare pending?: boolean;

  constructor(
    readonly target: object,
    place?: Place,
  ) {
    this.data = target as UnknownDict;
    this.proxy = new Proxy(this.data, handler);
    this.parent = place?.parent;
    this.key = place?.key;
    new StateSlot(target, this);
  }

  /** The answer to a key that is neither data nor a member. */
  abstract missing(key: string): unknown;

  /** What to store when `value` is given for `key`. */
  abstract adopt(key: Key, value: unknown, copies?: Copies): unknown;

  /** An empty object of the same class and with the same rules, made without running a constructor. */
  abstract emptyCopy(place?: Place): KeyedState;

  /** The state that answers for this one. */
  live(): KeyedState {
    return this;
  }

  /** The key under which the value for `key` is kept. */
  slot(key: Key): Key {
    return key;
  }

  livesIn(target: object): boolean {
    return this.data === target;
  }

  has(key: Key): boolean {
    return Object.hasOwn(this.data, key);
  }

  read(slot: Key): unknown {
    return Reflect.get(this.data, slot, this.proxy);
  }

  /** The answer to a key that is not in the data. */
  absent(key: string, receiver: object): unknown {
    return findMember(this.target, key) ? Reflect.get(this.target, key, receiver) : this.missing(key);
  }

  /** Describes a property that the target itself lacks. */
  describe(key: Key): PropertyDescriptor | undefined {
    const found = Object.getOwnPropertyDescriptor(this.data, key);
    return (
      found && { value: this.read(key), writable: true, enumerable: found.enumerable, configurable: true }
    );
  }

  /** Throws if a rule of this kind of object forbids the change. */
  abstract check(verb: 'set' | 'delete', slot: Key): void;

  /** Throws if the language forbids storing a value under `slot`. */
  checkUnlocked(slot: Key): void {
    const own = Object.getOwnPropertyDescriptor(this.data, slot);
    if (!(own ? own.writable : Object.isExtensible(this.data))) this.refuseLocked('set', slot);
  }

  /** Checks an assignment and returns the step that makes it, so that many can be checked before any is made. */
  prepare(key: Key, value: unknown): () => void {
    const slot = this.slot(key);
    const setter = (Object.getOwnPropertyDescriptor(this.data, slot) ?? findMember(this.target, slot))?.set;
    if (setter) return () => setter.call(this.proxy, value);
    this.check('set', slot);
    this.checkUnlocked(slot);
    const adopted = this.adopt(slot, value);
    return () => this.store(slot, adopted);
  }

  /** Stores a value as it is, unchecked. */
  store(slot: Key, value: unknown): void {
    const data = this.dataFor(slot);
    if (slot in data && !Object.hasOwn(data, slot)) {
      // Assigning would run into an inherited accessor: `__proto__`, `isHardened` or a subclass's.
      Object.defineProperty(data, slot, { value, writable: true, enumerable: true, configurable: true });
    } else {
      data[slot] = value;
    }
  }

  /** Takes in what a constructor was given. */
  fill(...sources: (DictSource | undefined)[]): UnknownDict {
    const copies: Copies = new Map();
    for (const source of sources) {
      copies.set(source, this.proxy);
      for (const [key, value] of entriesOf(source ?? [])) this.store(key, this.adopt(key, value, copies));
      copies.delete(source);
    }
    return this.proxy;
  }

  define(key: Key, descriptor: PropertyDescriptor): boolean {
    this.check('set', key);
    const own = Object.getOwnPropertyDescriptor(this.data, key);
    if (!own && !Object.isExtensible(this.data)) return false;
    // The language requires a permanent property to hold the very value that was given.
    const { writable, configurable } = { ...own, ...descriptor };
    if (descriptor.value && (writable || configurable)) descriptor.value = this.adopt(key, descriptor.value);
    return Reflect.defineProperty(this.dataFor(key), key, descriptor);
  }

  delete(key: Key): void {
    const slot = this.slot(key);
    if (!this.has(slot)) return;
    this.check('delete', slot);
    if (!Reflect.deleteProperty(this.data, slot)) this.refuseLocked('delete', slot);
    this.order?.delete(slot);
  }

  /** Notes that a value is about to be stored under `slot`, and gives the dict to store it in. */
  protected dataFor(slot: Key): UnknownDict {
    if (!this.order && this.livesIn(this.target) && MAYBE_INDEX.test(String(slot))) {
      this.order = new Set(Reflect.ownKeys(this.data));
    }
    this.order?.add(slot);
    return this.data;
  }

  private refuseLocked(verb: string, slot: Key): never {
    throw new TypeError(cannot(verb, pathTo(this, slot), 'it is frozen or sealed. Change a copy'));
  }
}
