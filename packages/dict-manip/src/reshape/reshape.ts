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
  Lists extends ReshapeLists = 'product',
  SkipNull extends boolean = false,
>(
  record: Data,
  fields: Fields,
  options?: ReshapeOptions<Lists, SkipNull>,
): ReshapedRow<Data, Fields, Lists, SkipNull>[] {
  return reshaper(fields, options)(record);
}
