import { orElse, readPath } from '../dict/access.js';
import type { DictPath } from '../steps/keys.js';
import type { CompletedPath } from '../types/completion.js';
import type { ValueAtPathOr } from '../types/value-at-path.js';
import { toKeys } from './to-keys.js';

/**
 * Reads the value at a path, or gives `fallback` if the path is absent. A key that holds `null` or
 * `undefined` is present.
 *
 * @example
 * digGet({ retry: { times: 0 } }, 'retry.times', 3); // 0
 * digGet({}, 'retry.times', 3); // 3
 */
export function digGet<Data, const Path extends DictPath, Fallback = undefined>(
  data: Data,
  path: CompletedPath<Data, Path>,
  fallback?: Fallback,
): ValueAtPathOr<Data, Path, Fallback>;
export function digGet(data: unknown, path: DictPath, fallback?: unknown): unknown {
  return orElse(readPath(data, toKeys(path)), fallback);
}
