import { ABSENT, readPath } from '../dict/access.js';
import { fail, notFound } from '../errors/failures.js';
import type { DictPath } from '../steps/keys.js';
import type { CheckedPath } from '../types/completion.js';
import type { ValueAtPath } from '../types/value-at-path.js';
import { toKeys } from './to-keys.js';

/**
 * Reads the value at a path. If it is absent, a `PATH_NOT_FOUND` error names the key that failed.
 *
 * @example
 * dig({ crew: [{ name: 'Ada' }] }, 'crew[0].name'); // 'Ada'
 */
export function dig<Data, const Path extends DictPath>(
  data: Data,
  path: CheckedPath<Data, Path>,
): ValueAtPath<Data, Path>;
export function dig(data: unknown, path: DictPath): unknown {
  const keys = toKeys(path);
  const value = readPath(data, keys);
  return value === ABSENT ? fail(notFound(data, keys)) : value;
}
