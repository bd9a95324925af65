import type { DictPath } from '../steps/keys.js';
import { matchSteps } from '../steps/match-step.js';
import type { CompletedPath } from '../types/completion.js';
import type { ValueAtPath } from '../types/value-at-path.js';
import { toSteps } from './to-keys.js';

/**
 * Lists every value that a path matches, in order. `[*]` is each item of a list, where any other value
 * counts as a list of one, and `*` is each value of a dict.
 *
 * @example
 * digAll({ posts: [{ tag: ['a', 'b'] }, { tag: 'c' }] }, 'posts[*].tag[*]'); // ['a', 'b', 'c']
 */
export function digAll<Data, const Path extends DictPath>(
  data: Data,
  path: CompletedPath<Data, Path>,
): ValueAtPath<Data, Path>[];
export function digAll(data: unknown, path: DictPath): unknown[] {
  return matchSteps(data, toSteps(path));
}
