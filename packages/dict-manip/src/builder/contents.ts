import { readKey, writeKey } from '../dict/access.js';
import { isDict } from '../dict/is-dict.js';
import { isObject } from '../dict/kinds.js';
import type { KeyPath } from '../steps/keys.js';
import { blankLike, copyTree } from '../walk/copy-tree.js';
import { enter, walk } from '../walk/walk.js';
import type { DictBuilderClass, DictBuilderListOptions } from './options.js';

/** What a builder holds. Every dict and list in it is its own copy, so a write never reaches a source. */
export interface Contents {
  root: object;
  /** To a builder, a Map or an instance is a dict too if it made it, or could have. */
  isDict(value: unknown): value is object;
  /** A deep copy in which dicts keep their classes, except that `plain` undoes the builder's own. */
  copy(value: unknown, plain?: boolean): unknown;
  /** Stores entries that no source shares in the dict at `path`, creating a dict wherever there is none. */
  assign(path: KeyPath, entries: [PropertyKey, unknown][], classes?: DictBuilderListOptions['classes']): void;
}

export function makeContents(clazz: DictBuilderClass): Contents {
  const root = new clazz();
  /** The dicts that were created here rather than taken from a source, and copies of those. */
  const made = new WeakSet([root]);

  const isOwnDict = (value: unknown): value is object =>
    isDict(value) ||
    (isObject(value) && (made.has(value) || Object.getPrototypeOf(value) === clazz.prototype));

  const store = (dict: object, key: PropertyKey, value: unknown): unknown => {
    writeKey(dict, key, value);
    // An Obj keeps its own copy of a dict, which is then as much the builder's work as the Obj is.
    const stored = readKey(dict, key);
    if (stored !== value && (made.has(dict) || made.has(value as object))) {
      for (const part of walk(enter(stored))) if (isDict(part.value)) made.add(part.value);
    }
    return stored;
  };

  const copy = (value: unknown, plain?: boolean): unknown => {
    const blank = (dict: object): object => {
      const twin = plain && made.has(dict) ? {} : blankLike(dict);
      if (made.has(dict)) made.add(twin);
      return twin;
    };
    return copyTree(value, undefined, undefined, { isDict: isOwnDict, blank, store });
  };

  const assign: Contents['assign'] = (path, entries, classes) => {
    const target = path.reduce((dict: object, key, depth) => {
      const held = readKey(dict, key);
      if (isOwnDict(held)) return held;
      const created = new ((typeof classes === 'function' ? classes : classes?.[depth]) ?? clazz)();
      made.add(created);
      return store(dict, key, created) as object;
    }, root);
    for (const [key, value] of entries) store(target, key, value);
  };

  return { root, isDict: isOwnDict, copy, assign };
}
