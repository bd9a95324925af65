import { ABSENT, readPath } from '../dict/access.js';
import { isBranch } from '../dict/kinds.js';
import { expectDict } from '../errors/arguments.js';
import { blocked, fail } from '../errors/failures.js';
import { copyTree } from '../walk/copy-tree.js';
import { MAX_DEPTH, tooDeep } from '../walk/walk.js';
import { toKeys } from './to-keys.js';
import { findBlocker, writePath } from './write-path.js';

/** Any other object is the caller's, and must not be written into. */
function canEnter(value: unknown): boolean {
  return value == null || isBranch(value);
}

/**
 * Builds nested dicts and lists from a dict keyed by string paths: the inverse of `flatten`. Two paths
 * that claim one place are a `PATH_BLOCKED` error.
 *
 * @example
 * unflatten({ 'size.w': 2, 'tags[0]': 'a' }); // { size: { w: 2 }, tags: ['a'] }
 */
export function unflatten(flat: object): Record<string, unknown> {
  const entries = Object.entries(copyTree(expectDict('flat', flat)));
  const wasList = entries.length > 0 && entries.every(([path]) => /^\[\d/.test(path));
  const tree = wasList ? [] : {};
  for (const [path, value] of entries) {
    const keys = toKeys(path);
    if (keys.length > MAX_DEPTH) fail(tooDeep(keys));
    const earlier = readPath(tree, keys);
    const failure =
      earlier === ABSENT ? findBlocker(tree, keys, canEnter) : blocked(keys, keys.length, earlier);
    if (failure) fail(failure);
    writePath(tree, keys, value);
  }
  return tree;
}
