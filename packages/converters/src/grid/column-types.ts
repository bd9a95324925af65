import { isDict } from '@dictkit/dict-manip';
import { badOption, checkChoice } from '../core/check-options.js';
import { ConvertError } from '../core/convert-error.js';
import { ExactNumber } from '../core/exact-number.js';
import { keepsDigits } from '../core/keeps-digits.js';
import { say, setting, type Message } from '../core/message.js';
import type { ReadOptions } from '../core/options.js';
import { quote } from '../core/quote.js';
import type { ReadContext } from '../core/read-context.js';
import { scalarText } from '../core/scalar-text.js';
import { passTo, type Warn } from '../core/warnings.js';
import { amountReader } from './amounts.js';
import { badCell, CORRECT_IT } from './bad-cell.js';
import { DATE_ORDERS, dateReader } from './dates.js';
import { toNumeral, toPlainNumber, type Decimal } from './numbers.js';
import type { CsvColumnType, GridOptions } from './options.js';

/** Gives a value its column's type. `null` and `undefined` stay, and `''` is `null` in all but text. */
export type Converter = (value: unknown, line: number | undefined) => unknown;

/** Reads the cells of a `'json'` column. It is handed in, since the grid knows no syntax. */
export type ReadJson = (text: string, options: ReadOptions) => unknown;

export type TypeOptions = Pick<GridOptions, 'types' | 'decimal' | 'dateOrder'>;

export interface TypeSettings extends Omit<TypeOptions, 'types'> {
  context: Pick<ReadContext, 'limits' | 'warn'>;
  readJson: ReadJson;
}

/** Reads a cell that is not empty. */
type CellReader<Value = unknown> = (cell: string, line: number | undefined) => Value;

const TYPE_NAMES: readonly unknown[] = ['text', 'number', 'amount', 'date', 'boolean', 'json'];

export function checkTypeOptions({ types, decimal, dateOrder }: TypeOptions): void {
  checkChoice('decimal', decimal, ['.', ',']);
  checkChoice('dateOrder', dateOrder, DATE_ORDERS);
  if (types === undefined || types === 'auto') return;
  if (!isDict(types)) throw badOption('types', '"auto" or a dict of column types', types);
  for (const [name, type] of Object.entries(types)) {
    if (typeof type === 'function' || TYPE_NAMES.includes(type)) continue;
    throw badOption('types', `"${TYPE_NAMES.join('", "')}" or a function for ${quote(name)}`, type);
  }
}

/** Like `typeof`, but numbers are of one kind however many digits they have. */
function kindOf(value: unknown): string {
  return typeof value === 'bigint' || value instanceof ExactNumber ? 'number' : typeof value;
}

function toBoolean(cell: string): boolean | undefined {
  const word = cell.toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}

function numeralReader(name: string, decimal: Decimal): CellReader<string> {
  return (cell, line) => {
    const numeral = toNumeral(cell.trim(), decimal);
    if (numeral !== undefined) return numeral;
    const otherSign = decimal === ',' ? '.' : ',';
    const isOtherStyle = toNumeral(cell.trim(), otherSign) !== undefined;
    const remedy = isOtherStyle
      ? say`It would be one with another ${setting('decimal')} sign: try ${setting('decimal', otherSign)}.`
      : CORRECT_IT;
    throw badCell(cell, name, line, say`is not a number. ${remedy}`);
  };
}

function numberReader(name: string, readNumeral: CellReader<string>, warn: Warn): CellReader {
  return (cell, line) => {
    const numeral = readNumeral(cell, line);
    const value = Number(numeral);
    if (keepsDigits(value, numeral)) return value;
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      const fault = say`has more digits than a number holds. Take the column out of ${setting('types')}.`;
      throw badCell(cell, name, line, fault);
    }
    warn(
      'NUMBER_ROUNDED',
      () => `${quote(cell)} in the column ${quote(name)} was rounded to ${value}.`,
      line,
    );
    return value;
  };
}

function booleanReader(name: string): CellReader {
  return (cell, line) => {
    const value = toBoolean(cell.trim());
    if (value !== undefined) return value;
    throw badCell(cell, name, line, say`is neither true nor false. ${CORRECT_IT}`);
  };
}

/** Adds the cell's place to whatever `read` throws. */
function guarded(name: string, fault: Message, read: CellReader): CellReader {
  return (cell, line) => {
    try {
      return read(cell, line);
    } catch (cause) {
      if (cause instanceof ConvertError && cause.code === 'LIMIT')
        throw new ConvertError('LIMIT', cause.parts, { line });
      const reason = cause instanceof ConvertError ? cause.parts : String(cause);
      throw Object.assign(badCell(cell, name, line, say`${fault}: ${reason}`), { cause });
    }
  };
}

function readerOf(
  type: CsvColumnType,
  name: string,
  sample: readonly unknown[],
  settings: TypeSettings,
): CellReader {
  const { decimal, dateOrder, context } = settings;
  const { limits, warn } = context;
  const cells = sample.filter((value) => typeof value === 'string');
  switch (type) {
    case 'text':
      return (cell) => cell;
    case 'number':
      return numberReader(name, numeralReader(name, decimal), warn);
    case 'amount':
      return numberReader(name, amountReader(name, cells, decimal, warn), warn);
    case 'date':
      return dateReader(
        name,
        sample.map((value) => scalarText(value) ?? ''),
        dateOrder,
        warn,
      );
    case 'boolean':
      return booleanReader(name);
    case 'json':
      return guarded(name, 'is not JSON', (cell, line) =>
        settings.readJson(cell, { limits, onWarning: passTo(warn, line) }),
      );
    default:
      return guarded(name, say`was refused by its function in ${setting('types')}`, (cell) => type(cell));
  }
}

/** Converts a column whose filled values are all plain numbers, or all booleans, as text or as such. */
function autoConverter(
  name: string,
  sample: readonly unknown[],
  { decimal, context }: TypeSettings,
): Converter | undefined {
  const filled = sample.filter((value) => value !== '' && value !== null && value !== undefined);
  const readers = { number: (cell: string) => toPlainNumber(cell, decimal), boolean: toBoolean };
  const read = Object.entries(readers).find(([kind, reader]) =>
    filled.every((value) =>
      typeof value === 'string' ? reader(value) !== undefined : kindOf(value) === kind,
    ),
  )?.[1];
  if (read === undefined || filled.length === 0) return undefined;
  const keep: CellReader = (cell, line) => {
    const message = (): Message =>
      say`${quote(cell)} is unlike the earlier cells of the column ${quote(name)}, so ${setting('types')} left it as text.`;
    context.warn('KEPT_AS_TEXT', message, line);
    return cell;
  };
  return (value, line) =>
    typeof value !== 'string' ? value : value === '' ? null : (read(value) ?? keep(value, line));
}

/** Whether a column's first values must be seen before one is converted. */
export function needsSample(type: CsvColumnType | 'auto', { decimal, dateOrder }: TypeOptions): boolean {
  return type === 'auto' || (type === 'date' && !dateOrder) || (type === 'amount' && !decimal);
}

/** Whether that is so for any column. */
export function typesNeedSample(options: TypeOptions): boolean {
  const { types = {} } = options;
  return types === 'auto' || Object.values(types).some((type) => needsSample(type, options));
}

/**
 * The converter of a column's values, which may have types already. `sample` is its first values, if
 * `needsSample`. Only `'auto'` gives `undefined`, for a column that it leaves alone.
 */
export function converterFor(
  type: CsvColumnType | 'auto',
  name: string,
  sample: readonly unknown[],
  settings: TypeSettings,
): Converter | undefined {
  if (type === 'auto') return autoConverter(name, sample, settings);
  const read = readerOf(type, name, sample, settings);
  const isNumeric = type === 'number' || type === 'amount';
  return (value, line) => {
    if (typeof value === 'string') return value === '' && type !== 'text' ? null : read(value, line);
    if (value === null || value === undefined || type === 'json') return value;
    if (isNumeric && kindOf(value) === 'number') return value;
    const text = scalarText(value);
    if (text !== undefined) return read(text, line);
    throw badCell(
      value,
      name,
      line,
      say`is not a single value. Name a path within it in ${setting('types')}.`,
    );
  };
}
