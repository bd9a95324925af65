import { expectDict } from '../errors/arguments.js';
import type { UnionResult } from '../types/union-result.js';
import { copyTree } from '../walk/copy-tree.js';
import { mergeDicts, toMergeRules, type UnionArrays, type UnionOptions } from './merge-dicts.js';

/**
 * Merges `source` into `target` at every depth, and returns `target`. Where the two do not both hold a
 * dict, `source` wins. Dicts and lists taken from `source` are copied.
 *
 * @example
 * union({ log: { level: 'warn', color: true } }, { log: { level: 'info' } });
 * // { log: { level: 'info', color: true } }
 */
export function union<
  Target extends object,
  Source extends object,
  Arrays extends UnionArrays = 'replace',
  SkipUndefined extends boolean = false,
>(
  target: Target,
  source: Source,
  options?: UnionOptions<Arrays, SkipUndefined>,
): UnionResult<Target, Source, NoInfer<Arrays>, NoInfer<SkipUndefined>>;
export function union(target: object, source: object, options?: UnionOptions): unknown {
  // Copying first finds a cycle in the source before the target has changed.
  return mergeDicts(
    expectDict('target', target),
    copyTree(expectDict('source', source)),
    toMergeRules(options),
  );
}
