import { keysOf, orElse, readPath } from '../dict/access.js';
import { isList } from '../dict/kinds.js';
import { checkOptions, expectDict } from '../errors/arguments.js';
import { asPath, type KeyOrPath } from '../steps/keys.js';
import type { ValuesAtKeys } from '../types/subset.js';

/**
 * Lists the values of `toAlign` in the order of `order`: a list of keys, or a dict whose keys are used.
 *
 * @param options.default The value for a key that `toAlign` lacks. Default: `undefined`.
 * @example
 * alignToList(['name', 'age'], { id: 4, name: 'Ada' }, { default: '' }); // ['Ada', '']
 */
export function alignToList<const Order extends object, Data, Default = undefined>(
  order: Order,
  toAlign: Data,
  options?: { default?: Default },
): ValuesAtKeys<Data, Order extends readonly unknown[] ? Order : (keyof Order)[], Default>;
export function alignToList(order: object, toAlign: unknown, options?: { default?: unknown }): unknown {
  checkOptions(options, ['default']);
  const keys = isList(order) ? (order as KeyOrPath[]) : keysOf(expectDict('order', order));
  return keys.map((key) => orElse(readPath(toAlign, asPath(key)), options?.default));
}
