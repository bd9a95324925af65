import { expectDict } from '../errors/arguments.js';
import type { UnionResult } from '../types/union-result.js';
import { copyTree } from '../walk/copy-tree.js';
import { mergeDicts, toMergeRules, type UnionArrays, type UnionOptions } from './merge-dicts.js';

/**
 * Merges as `union` does, into a new dict that shares no dict or list with either input.
 *
 * @example
 * unionCopy({ hosts: ['a'] }, { hosts: ['b'] }, { arrays: 'concat' }); // { hosts: ['a', 'b'] }
 */
export function unionCopy<
  A extends object,
  B extends object,
  Arrays extends UnionArrays = 'replace',
  SkipUndefined extends boolean = false,
>(
  a: A,
  b: B,
  options?: UnionOptions<Arrays, SkipUndefined>,
): UnionResult<A, B, NoInfer<Arrays>, NoInfer<SkipUndefined>>;
export function unionCopy(a: object, b: object, options?: UnionOptions): unknown {
  return mergeDicts(copyTree(expectDict('a', a)), expectDict('b', b), toMergeRules(options));
}
