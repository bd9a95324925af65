import { expectDict, expectList } from '../errors/arguments.js';
import type { UnionOfAll } from '../types/union-result.js';
import { copyTree } from '../walk/copy-tree.js';
import { mergeDicts, toMergeRules, type UnionArrays, type UnionOptions } from './merge-dicts.js';

/**
 * Merges any number of layers as `unionCopy` does, the later over the earlier. A layer that is `null` or
 * `undefined` is skipped.
 *
 * @example
 * unionAll([{ port: 80, log: 'warn' }, null, { port: undefined, log: 'info' }], { skipUndefined: true });
 * // { port: 80, log: 'info' }
 */
export function unionAll<
  Layers extends readonly (object | null | undefined)[],
  Arrays extends UnionArrays = 'replace',
  SkipUndefined extends boolean = false,
>(
  layers: readonly [...Layers],
  options?: UnionOptions<Arrays, SkipUndefined>,
): UnionOfAll<Layers, NoInfer<Arrays>, NoInfer<SkipUndefined>>;
export function unionAll(layers: readonly unknown[], options?: UnionOptions): unknown {
  const [first = {}, ...later] = expectList('layers', layers).flatMap((layer, index) =>
    layer == null ? [] : [expectDict(`layers[${index}]`, layer)],
  );
  const rules = toMergeRules(options);
  return later.reduce((merged, layer) => mergeDicts(merged, layer, rules), copyTree(first));
}
