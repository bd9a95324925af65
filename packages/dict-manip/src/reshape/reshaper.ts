import { ABSENT, orElse } from '../dict/access.js';
import { setOwn } from '../dict/set-own.js';
import { expectOneOf } from '../errors/arguments.js';
import type { ReshapedRow } from '../types/reshaped-row.js';
import { collectField } from './collect.js';
import { expand } from './expand.js';
import { LIST_MODES, type ReshapeFields, type ReshapeLists, type ReshapeOptions } from './fields.js';
import { makePlan } from './plan.js';
import { readField, type Visit } from './visit.js';

/** What `reshaper` returns: a function from a record to its rows. */
export type Reshaper<Fields = ReshapeFields, Lists = 'product'> = <Data>(
  record: Data,
) => ReshapedRow<Data, Fields, Lists>[];

/**
 * Prepares `reshape` for many records: the paths are parsed and checked once.
 *
 * @example
 * const toRows = reshaper({ team: 'name', member: 'members[*]' });
 * toRows({ name: 'ops', members: ['Ada', 'Lin'] });
 * // [{ team: 'ops', member: 'Ada' }, { team: 'ops', member: 'Lin' }]
 */
export function reshaper<const Fields extends ReshapeFields, Lists extends ReshapeLists = 'product'>(
  fields: Fields,
  options?: ReshapeOptions<Lists>,
): Reshaper<Fields, Lists>;
export function reshaper(fields: ReshapeFields, options?: ReshapeOptions): (record: unknown) => object[] {
  const lists = options?.lists ?? 'product';
  expectOneOf('lists', LIST_MODES, lists);
  const plan = makePlan(fields);
  const read = lists === 'collect' ? collectField : readField;

  const makeRow = (visits: Visit[]): object => {
    const row = {};
    for (const field of plan.fields) {
      const value = orElse(read(field, visits), field.fallback);
      if (value !== ABSENT) setOwn(row, field.name, value);
    }
    return row;
  };

  if (lists === 'collect' || plan.levels.length === 0)
    return (record) => [makeRow([{ level: plan.root, item: record }])];
  return (record) => expand(plan, record, lists === 'zip').map(makeRow);
}
