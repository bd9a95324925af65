import type { DictPath } from '../steps/keys.js';
import type { CompletedPath } from '../types/completion.js';
import type { ValueForPath } from '../types/value-at-path.js';
import { toKeys } from './to-keys.js';
import { writePath } from './write-path.js';

/**
 * Sets the value at a path, in place, and returns `data`. What is missing is created: a list for `[n]`,
 * otherwise a dict. After a `PATH_BLOCKED` or `BAD_INDEX` error, nothing has changed.
 *
 * @example
 * dug({}, 'crew[0].name', 'Ada'); // { crew: [{ name: 'Ada' }] }
 */
export function dug<Data, const Path extends DictPath>(
  data: Data,
  path: CompletedPath<Data, Path>,
  value: NoInfer<ValueForPath<Data, Path>>,
): Data;
export function dug(data: unknown, path: DictPath, value: unknown): unknown {
  writePath(data, toKeys(path), value);
  return data;
}
