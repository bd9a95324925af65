import type { ReshapedRow } from '../types/reshaped-row.js';
import type { Aged, CheckedFields, Inferring } from './checked-fields.js';
import type { ReshapeLists, ReshapeOptions } from './fields.js';
import { reshaper } from './reshaper.js';

/** What `reshaperOf<Data>()` returns: `reshaper` for records of that type. */
export type ReshaperOf<Data> = <
  const Fields extends object,
  const Written,
  Lists extends ReshapeLists = 'product',
  SkipNull extends boolean = false,
>(
  fields: NoInfer<CheckedFields<Data, Aged<Written>, Lists, SkipNull>> | Inferring<Fields, Written>,
  options?: ReshapeOptions<Lists> & { skipNull?: SkipNull },
) => (record: Data) => ReshapedRow<Data, Fields, Lists, SkipNull>[];

/**
 * Gives a `reshaper` for one type of record. An editor completes its paths, the compiler checks them, and
 * each transformer gets the type at its path.
 *
 * @example
 * const toRows = reshaperOf<{ crew: { name: string }[] }>()({
 *   initial: { from: 'crew[*].name', transformer: (name) => name[0] },
 * });
 * toRows({ crew: [{ name: 'Ada' }] }); // [{ initial: 'A' }]
 */
export function reshaperOf<Data>(): ReshaperOf<Data> {
  return reshaper as unknown as ReshaperOf<Data>;
}
