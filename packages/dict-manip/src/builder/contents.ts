import { accessorOf, readKey, writeKey, writeOwnKey } from '../dict/access.js';
import { isDict } from '../dict/is-dict.js';
import { isObject } from '../dict/kinds.js';
import type { KeyPath } from '../steps/keys.js';
import { blankLike, copyTree, type CopyRules } from '../walk/copy-tree.js';
import { enter, walk } from '../walk/walk.js';
import type { DictBuilderClass, DictBuilderListOptions } from './options.js';

/** What a builder holds. Every dict and list in it is its own copy, so a write never reaches a source. */
export interface Contents {
  root: object;
  /** To a builder, a Map or an instance is a dict too if it made it, or could have. */
  isDict(value: unknown): value is object;
  /** A deep copy in which dicts keep their classes. */
  copy(value: unknown): unknown;
  /** A copy of the root. `plain` undoes the builder's own classes. */
  build(plain: boolean): unknown;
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
    writeOwnKey(dict, key, value);
    // An Obj keeps its own copy of a dict, which is then as much the builder's work as the Obj is.
    const stored = readKey(dict, key);
    if (stored !== value && (made.has(dict) || made.has(value as object))) {
      for (const part of walk(enter(stored))) if (isDict(part.value)) made.add(part.value);
    }
    return stored;
  };

  const copyWith = (value: unknown, plain: boolean, write: CopyRules['store']): unknown => {
    const blank = (dict: object): object => {
      const twin = plain && made.has(dict) ? {} : blankLike(dict);
      if (made.has(dict)) made.add(twin);
      return twin;
    };
    return copyTree(value, undefined, undefined, { isDict: isOwnDict, blank, store: write });
  };

  const assign: Contents['assign'] = (path, entries, classes) => {
    const target = path.reduce((dict: object, key, depth) => {
      const held = readKey(dict, key);
      if (isOwnDict(held) && !accessorOf(dict, key)) return held;
      const created = new ((typeof classes === 'function' ? classes : classes?.[depth]) ?? clazz)();
      made.add(created);
      return store(dict, key, created) as object;
    }, root);
    for (const [key, value] of entries) store(target, key, value);
  };

  return {
    root,
    isDict: isOwnDict,
    assign,
    copy: (value) => copyWith(value, false, store),
    // A class's setters run only here, since what they keep in private fields could not be copied again.
    build: (plain) => copyWith(root, plain, writeKey),
  };
}
