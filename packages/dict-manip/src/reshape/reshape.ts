import type { ReshapedRow } from '../types/reshaped-row.js';
import type { ReshapeFields, ReshapeLists, ReshapeOptions } from './fields.js';
import { reshaper } from './reshaper.js';

/**
 * Turns a nested record into rows, one for each item of the lists that the fields pass through.
 *
 * @example
 * reshape({ name: 'ops', members: ['Ada', 'Lin'] }, { team: 'name', member: 'members[*]' });
 * // [{ team: 'ops', member: 'Ada' }, { team: 'ops', member: 'Lin' }]
 */
export function reshape<
  Data,
  const Fields extends ReshapeFields,
  SkipNull extends boolean,
  Lists extends ReshapeLists = 'product',
>(
  record: Data,
  fields: Fields,
  options: ReshapeOptions<Lists> & { skipNull: SkipNull },
): ReshapedRow<Data, Fields, Lists, SkipNull>[];
export function reshape<Data, const Fields extends ReshapeFields, Lists extends ReshapeLists = 'product'>(
  record: Data,
  fields: Fields,
  options?: ReshapeOptions<Lists>,
): ReshapedRow<Data, Fields, Lists>[];
export function reshape(record: unknown, fields: ReshapeFields, options?: ReshapeOptions): object[] {
  return reshaper(fields, options)(record);
}
