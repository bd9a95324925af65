import { ABSENT, readKey } from '../dict/access.js';
import { copyTree } from '../dict/copy-tree.js';
import { isBranch } from '../dict/kinds.js';
import { MAX_DEPTH, tooDeep } from '../dict/place.js';
import { blocked, expectDict, fail } from '../failures.js';
import type { KeyPath } from './keys.js';
import { toKeys } from './to-keys.js';
import { writePath } from './write-path.js';

/** Refuses a path that would overwrite an earlier entry, or write into a value that is the caller's. */
function expectVacant(tree: object, keys: KeyPath): void {
  let held: unknown = tree;
  for (let depth = 1; depth <= keys.length; depth++) {
    held = readKey(held, keys[depth - 1]!);
    if (held === ABSENT) return;
    if (depth === keys.length || (held != null && !isBranch(held))) fail(blocked(keys, depth, held));
  }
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
    expectVacant(tree, keys);
    writePath(tree, keys, value);
  }
  return tree;
}
