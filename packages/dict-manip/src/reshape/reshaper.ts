import { ABSENT, readKey } from '../dict/access.js';
import { checkOptions, choiceIn, flagIn } from '../errors/arguments.js';
import type { ReshapedRow } from '../types/reshaped-row.js';
import { chainOf, expandChain, expandTree, type ToRows } from './expand.js';
import { LIST_MODES, type ReshapeFields, type ReshapeLists, type ReshapeOptions } from './fields.js';
import { makeLevel } from './levels.js';
import { plainRows } from './plain-rows.js';
import { planDict, type Scope } from './plan.js';
import { meetsEmptyList, type Visit } from './visit.js';

/** What `reshaper` returns: a function from a record to its rows. */
export type Reshaper<Fields = ReshapeFields, Lists = 'product', SkipNull = false> = <Data>(
  record: Data,
) => ReshapedRow<Data, Fields, Lists, SkipNull>[];

/**
 * Prepares `reshape` for many records: the paths are parsed and checked once.
 *
 * @example
 * const toRows = reshaper({ team: 'name', member: 'members[*]' });
 * toRows({ name: 'ops', members: ['Ada', 'Lin'] });
 * // [{ team: 'ops', member: 'Ada' }, { team: 'ops', member: 'Lin' }]
 */
export function reshaper<
  const Fields extends ReshapeFields,
  SkipNull extends boolean,
  Lists extends ReshapeLists = 'product',
>(fields: Fields, options: ReshapeOptions<Lists> & { skipNull: SkipNull }): Reshaper<Fields, Lists, SkipNull>;
export function reshaper<const Fields extends ReshapeFields, Lists extends ReshapeLists = 'product'>(
  fields: Fields,
  options?: ReshapeOptions<Lists>,
): Reshaper<Fields, Lists>;
export function reshaper(fields: ReshapeFields, options?: ReshapeOptions): ToRows {
  checkOptions(options, ['lists', 'skipNull', 'keepEmpty']);
  const lists = choiceIn(options, 'lists', LIST_MODES);
  const skipNull = flagIn(options, 'skipNull', false);
  const keepEmpty = flagIn(options, 'keepEmpty', true);

  const scope: Scope = { root: makeLevel(), collects: lists === 'collect', pathFields: [], isItem: false };
  const makeRow = planDict(scope, { options: { fields }, at: [], skipNull });
  const addRow = (visits: Visit[], rows: object[]): void => {
    if (keepEmpty || !scope.pathFields.some((field) => meetsEmptyList(field, visits)))
      rows.push(makeRow(visits));
  };
  if (lists === 'collect') return expandChain([scope.root], addRow);
  const chain = chainOf(scope.root);
  if (!chain) return expandTree(scope.root, lists === 'zip', addRow);
  const toRows = expandChain(chain, addRow);
  const onlyReads = Object.values(fields).every(
    (field) => typeof field === 'string' || readKey(field, 'from') !== ABSENT,
  );
  return onlyReads ? plainRows(chain, Object.keys(fields), scope.pathFields, toRows) : toRows;
}
