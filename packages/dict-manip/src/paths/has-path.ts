import { ABSENT, readPath } from '../dict/access.js';
import type { DictPath } from '../steps/keys.js';
import type { CompletedPath } from '../types/completion.js';
import { toKeys } from './to-keys.js';

/**
 * Tells whether a path is present, whatever it holds.
 *
 * @example
 * hasPath({ user: { email: null } }, 'user.email'); // true
 */
export function hasPath<Data, const Path extends DictPath>(
  data: Data,
  path: CompletedPath<Data, Path>,
): boolean;
export function hasPath(data: unknown, path: DictPath): boolean {
  return readPath(data, toKeys(path)) !== ABSENT;
}
