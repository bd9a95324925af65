import { ABSENT, readPath } from '../dict/access.js';
import { isDict } from '../dict/is-dict.js';
import { isBranch } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import { expectDict } from '../errors/arguments.js';
import { blocked, fail } from '../errors/failures.js';
import { copyTree } from '../walk/copy-tree.js';
import { MAX_DEPTH, tooDeep } from '../walk/walk.js';
import { separatorIn, type FlattenOptions } from './flatten.js';
import { toKeys } from './to-keys.js';
import { findBlocker, writePath } from './write-path.js';

/** Any other object is the caller's, and must not be written into. */
function canEnter(value: unknown): boolean {
  return value == null || isBranch(value);
}

/** Between separators an index looks like a key, so a dict that was built with the keys 0, 1, … was a list. */
function restoreLists(value: unknown, given: ReadonlySet<unknown>): unknown {
  if (!isDict(value) || given.has(value)) return value;
  const keys = Object.keys(value);
  for (const key of keys) setOwn(value, key, restoreLists(value[key], given));
  return keys.length > 0 && keys.every((key, index) => key === String(index)) ? Object.values(value) : value;
}

/**
 * Builds nested dicts and lists from a dict keyed by string paths: the inverse of `flatten`. Two paths
 * that claim one place are a `PATH_BLOCKED` error.
 *
 * @example
 * unflatten({ 'size.w': 2, 'tags[0]': 'a' }); // { size: { w: 2 }, tags: ['a'] }
 * unflatten({ DB__PORT: '80' }, { separator: '__' }); // { DB: { PORT: '80' } }
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- `list.map(unflatten)` needs the second
export function unflatten(flat: object, options?: FlattenOptions): Record<string, unknown>;
export function unflatten(flat: object): Record<string, unknown>;
export function unflatten(flat: object, options?: FlattenOptions): unknown {
  const separator = separatorIn(options);
  const entries = Object.entries(copyTree(expectDict('flat', flat)));
  const wasList = !separator && entries.length > 0 && entries.every(([path]) => /^\[\d/.test(path));
  const tree = wasList ? [] : {};
  for (const [path, value] of entries) {
    const keys = separator ? path.split(separator) : toKeys(path);
    if (keys.length > MAX_DEPTH) fail(tooDeep(keys));
    const earlier = readPath(tree, keys);
    const failure =
      earlier === ABSENT ? findBlocker(tree, keys, canEnter) : blocked(keys, keys.length, earlier);
    if (failure) fail(failure);
    writePath(tree, keys, value);
  }
  return separator ? restoreLists(tree, new Set(entries.map(([, value]) => value))) : tree;
}
