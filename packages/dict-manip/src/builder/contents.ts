import { ABSENT, entriesOf, keysOf, readKey, removeKey, valuesOf, writeKey } from '../dict/access.js';
import { isDict } from '../dict/is-dict.js';
import { isBranch, isList, isObject } from '../dict/kinds.js';
import { enter, type Place } from '../dict/place.js';
import { blocked, EMPTY_PATH, fail, failOrSkip } from '../failures.js';
import type { KeyPath } from '../paths/keys.js';
import { readPath } from '../paths/read-path.js';
import type { DictBuilderClass } from './options.js';

/** An empty dict of the same class. */
function emptyLike(dict: object): object {
  const prototype: { constructor: DictBuilderClass } | null = Object.getPrototypeOf(dict);
  const empty: object = prototype ? new prototype.constructor() : Object.create(null);
  for (const key of keysOf(empty)) removeKey(empty, key);
  return empty;
}

/** What a builder holds. Every dict and list in it is its own copy, so a write never reaches a source. */
export class Contents {
  readonly root: object;
  readonly clazz: DictBuilderClass;
  /** The dicts that were created here rather than taken from a source, and copies of those. */
  readonly #made = new WeakSet<object>();

  constructor(clazz: DictBuilderClass) {
    this.clazz = clazz;
    this.root = this.#make(clazz);
  }

  /** To a builder, a Map or an instance is a dict too if it made it, or could have. */
  readonly isDict = (value: unknown): value is object =>
    isDict(value) ||
    (isObject(value) && (this.#made.has(value) || Object.getPrototypeOf(value) === this.clazz.prototype));

  /** A deep copy in which dicts keep their classes, except that `plain` undoes the builder's own. */
  copy(value: unknown, plain?: boolean, parent?: Place, key?: PropertyKey): unknown {
    if (isList(value)) {
      const place = enter(value, parent, key);
      return value.map((item, index) => this.copy(item, plain, place, index));
    }
    if (!this.isDict(value)) return value;
    const place = enter(value, parent, key);
    const isMade = this.#made.has(value);
    const copy = plain && isMade ? {} : emptyLike(value);
    if (isMade) this.#made.add(copy);
    for (const [name, item] of entriesOf(value)) this.store(copy, name, this.copy(item, plain, place, name));
    return copy;
  }

  /** Stores a value that no source shares, and returns what the dict now holds. */
  store(dict: object, key: PropertyKey, value: unknown): unknown {
    writeKey(dict, key, value);
    // An Obj keeps its own copy of a dict, which is then as much the builder's work as the Obj is.
    const stored = readKey(dict, key);
    if (stored !== value && this.#made.has(dict)) this.#claim(stored);
    return stored;
  }

  /**
   * Gives the dict at `path`, creating the dicts that are missing. `onBlocked` hears of anything else that
   * is in the way, and answers whether to replace it.
   */
  reach(
    path: KeyPath,
    onBlocked: (depth: number, blocker: unknown) => boolean,
    classes?: DictBuilderClass | readonly (DictBuilderClass | null | undefined)[],
  ): object | undefined {
    let dict = this.root;
    for (const [depth, key] of path.entries()) {
      let next = readKey(dict, key);
      if (!this.isDict(next)) {
        if (next !== ABSENT && !onBlocked(depth + 1, next)) return undefined;
        const clazz = typeof classes === 'function' ? classes : classes?.[depth];
        next = this.store(dict, key, this.#make(clazz ?? this.clazz));
      }
      dict = next as object;
    }
    return dict;
  }

  /** Stores a copy of a value at a path. If that is blocked, nothing changes. */
  set(path: KeyPath, value: unknown, unsafe: boolean): void {
    if (path.length === 0) fail(EMPTY_PATH);
    const copy = this.copy(value);
    const dict = this.reach(path.slice(0, -1), (depth, blocker) => {
      failOrSkip(blocked(path, depth, blocker), unsafe);
      return false;
    });
    if (dict) this.store(dict, path.at(-1)!, copy);
  }

  delete(path: KeyPath): void {
    if (readPath(this.root, path) === ABSENT) return;
    let container: unknown = this.root;
    for (const [depth, key] of path.entries()) {
      // Any other Map or instance is shared with the source that it came from.
      if (!isList(container) && !this.isDict(container)) fail(blocked(path, depth, container));
      if (depth === path.length - 1) removeKey(container, key);
      else container = readKey(container, key);
    }
  }

  #make(clazz: DictBuilderClass): object {
    const dict = new clazz();
    this.#made.add(dict);
    return dict;
  }

  #claim(value: unknown): void {
    if (!isBranch(value)) return;
    this.#made.add(value);
    for (const item of valuesOf(value)) this.#claim(item);
  }
}
