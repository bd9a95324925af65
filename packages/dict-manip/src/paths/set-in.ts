import type { DictPath } from '../steps/keys.js';
import type { CheckedPath } from '../types/completion.js';
import type { ValueForPath } from '../types/value-at-path.js';
import { changeIn } from './change-in.js';
import { toSteps } from './to-keys.js';

/**
 * Gives a copy with the value at a path set as `dug` would, at every match of a wildcard. It shares every
 * branch that it does not touch, and is `data` itself if the value is already there.
 *
 * @example
 * setIn({ tasks: [{ id: 1, done: false }, { id: 2, done: false }] }, 'tasks[id=2].done', true);
 * // { tasks: [{ id: 1, done: false }, { id: 2, done: true }] }
 */
export function setIn<Data, const Path extends DictPath>(
  data: Data,
  path: CheckedPath<Data, Path, true>,
  value: NoInfer<ValueForPath<Data, Path>>,
): Data;
export function setIn(data: unknown, path: DictPath, value: unknown): unknown {
  return changeIn(data, toSteps(path), { apply: () => value, creates: true });
}
