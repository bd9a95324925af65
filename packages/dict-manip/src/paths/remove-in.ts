import { ABSENT } from '../dict/access.js';
import type { DictPath } from '../steps/keys.js';
import type { CheckedPath } from '../types/completion.js';
import type { WithoutPath } from '../types/partial-copies.js';
import { changeIn } from './change-in.js';
import { toSteps } from './to-keys.js';

/**
 * Gives a copy without what a path matches. A list closes the gap. The copy shares every branch that it
 * does not touch, and is `data` itself if nothing matches.
 *
 * @example
 * removeIn({ tasks: [{ done: true }, { done: false }] }, 'tasks[done=true]'); // { tasks: [{ done: false }] }
 */
export function removeIn<Data, const Path extends DictPath>(
  data: Data,
  path: CheckedPath<Data, Path, true>,
): WithoutPath<Data, Path>;
export function removeIn(data: unknown, path: DictPath): unknown {
  return changeIn(data, toSteps(path), { apply: () => ABSENT, creates: false });
}
