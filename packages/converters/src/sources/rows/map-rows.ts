import { DictManipError, isDict, reshaper } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { say, setting } from '../../core/message.js';
import { CopiedRows } from '../../core/row-copy.js';
import type { RowSettings } from '../settings.js';
import { findsOnlyScalars } from '../survey/places.js';
import { eachRow } from './each-row.js';
import { tooManyRows } from './expand.js';
import type { FieldChecker } from './field-checker.js';
import type { PreparedField } from './fields.js';
import type { RowSet } from './row-set.js';

function reshaperFor(
  fields: readonly PreparedField[],
  { lists, keepEmpty, skipNull }: RowSettings,
): (row: unknown) => object[] {
  try {
    return reshaper(Object.fromEntries(fields.map(({ name, spec }) => [name, spec])), {
      lists,
      keepEmpty,
      skipNull,
    });
  } catch (error) {
    if (!(error instanceof DictManipError)) throw error;
    throw new ConvertError('BAD_OPTION', say`In ${setting('fields')}: ${error.message}`);
  }
}

/** The keys that the fields have in the input, if each field is only a key of its own. */
function pickedKeys(fields: readonly PreparedField[]): string[] | undefined {
  const keys = fields.flatMap(({ spec, paths }) => {
    const [key, ...more] = paths.flat();
    return typeof key === 'string' && more.length === 0 && Object.keys(spec).length === 1 ? [key] : [];
  });
  return new Set(keys).size === fields.length ? keys : undefined;
}

/** The rows that `fields` make of `rows`. */
export function mapRows(
  rows: RowSet,
  fields: readonly PreparedField[],
  settings: RowSettings,
  checker: FieldChecker,
): RowSet {
  const reshape = reshaperFor(fields, settings);

  function make(row: unknown, line: number | undefined): object[] {
    if (row instanceof CopiedRows) {
      checker.addFullRows();
      return [row];
    }
    try {
      const made = reshape(row);
      checker.add(row, made[0] ?? {}, line);
      return made;
    } catch (error) {
      throw error instanceof DictManipError && error.code === 'TOO_MANY_ROWS' ? tooManyRows(line) : error;
    }
  }

  const isCell = ({ spec }: PreparedField): boolean =>
    'from' in spec && !spec.transformer && !isDict(spec.default);
  const { shape } = rows;
  const findsScalars = ({ paths }: PreparedField): boolean =>
    rows.isFlat ||
    paths.every((path) => shape && settings.lists !== 'collect' && findsOnlyScalars(shape, path));
  const order = fields.map(({ name }) => name);
  const isFlat = fields.every((field) => isCell(field) && findsScalars(field));
  const keys = rows.isFlat && isFlat ? pickedKeys(fields) : undefined;
  return eachRow(rows, make, { order, isFlat }, keys && (({ form }) => ({ keys, form })));
}
