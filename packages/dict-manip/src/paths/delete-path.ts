import { ABSENT, accessorOf, readKey, readPath, removeKey } from '../dict/access.js';
import type { DictPath } from '../steps/keys.js';
import type { CompletedPath } from '../types/completion.js';
import { toKeys } from './to-keys.js';

/**
 * Removes the value at a path, and tells whether there was one. A list closes the gap.
 *
 * @example
 * const post = { tags: ['old', 'new'] };
 * deletePath(post, 'tags[0]'); // true, and post.tags is ['new']
 */
export function deletePath<Data, const Path extends DictPath>(
  data: Data,
  path: CompletedPath<Data, Path>,
): boolean;
export function deletePath(data: unknown, path: DictPath): boolean {
  const keys = toKeys(path);
  const last = keys.at(-1);
  const parent = readPath(data, keys.slice(0, -1));
  if (last === undefined || readKey(parent, last) === ABSENT) return false;
  // An accessor belongs to the class, and cannot be taken from one instance.
  if (accessorOf(parent as object, last)) return false;
  removeKey(parent as object, last);
  return true;
}
