import { ConvertError } from '../core/convert-error.js';
import { keepsDigits } from '../core/keeps-digits.js';
import { say, setting, type Message } from '../core/message.js';
import type { ReadOptions } from '../core/options.js';
import { quote } from '../core/quote.js';
import type { ReadContext } from '../core/read-context.js';
import { passTo } from '../core/warnings.js';
import { toNumeral, toPlainNumber, type Decimal } from './numbers.js';
import type { CsvColumnType } from './options.js';

/** Gives the value of a cell that is not empty. */
export type Converter = (cell: string, line: number) => unknown;

/** Reads the cells of a `'json'` column. It is handed in, since the grid knows no syntax. */
export type ReadJson = (text: string, options: ReadOptions) => unknown;

type ColumnConverters = [column: number, convert: Converter][];

interface Settings {
  names: readonly string[];
  decimal: Decimal;
  context: ReadContext;
  readJson: ReadJson;
}

const MAX_NAMES_SHOWN = 12;

function toBoolean(cell: string): boolean | undefined {
  const word = cell.toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}

function badCell(cell: string, name: string, line: number, fault: Message): ConvertError {
  return new ConvertError('BAD_CELL', say`${quote(cell)} in the column ${quote(name)} ${fault}`, { line });
}

function numberConverter(name: string, { decimal, context }: Settings): Converter {
  return (cell, line) => {
    const numeral = toNumeral(cell.trim(), decimal);
    if (numeral === undefined) {
      const otherSign = decimal === ',' ? '.' : ',';
      const isOtherStyle = toNumeral(cell.trim(), otherSign) !== undefined;
      const remedy = isOtherStyle
        ? say`It would be one with another ${setting('decimal')} sign: try ${setting('decimal', otherSign)}.`
        : say`Correct it, or take the column out of ${setting('types')}.`;
      throw badCell(cell, name, line, say`is not a number. ${remedy}`);
    }
    const value = Number(numeral);
    if (keepsDigits(value, numeral)) return value;
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER)
      throw badCell(
        cell,
        name,
        line,
        say`has more digits than a number holds. Take the column out of ${setting('types')}.`,
      );
    context.warn(
      'NUMBER_ROUNDED',
      () => `${quote(cell)} in the column ${quote(name)} was rounded to ${value}.`,
      line,
    );
    return value;
  };
}

function booleanConverter(name: string): Converter {
  return (cell, line) => {
    const value = toBoolean(cell.trim());
    if (value !== undefined) return value;
    throw badCell(
      cell,
      name,
      line,
      say`is neither true nor false. Correct it, or take the column out of ${setting('types')}.`,
    );
  };
}

/** Adds the cell's place to whatever `convert` throws. */
function guarded(name: string, fault: Message, convert: Converter): Converter {
  return (cell, line) => {
    try {
      return convert(cell, line);
    } catch (cause) {
      if (cause instanceof ConvertError && cause.code === 'LIMIT')
        throw new ConvertError('LIMIT', cause.parts, { line });
      const reason = cause instanceof ConvertError ? cause.parts : String(cause);
      throw Object.assign(badCell(cell, name, line, say`${fault}: ${reason}`), { cause });
    }
  };
}

function converterOf(type: CsvColumnType, name: string, settings: Settings): Converter {
  if (type === 'number') return numberConverter(name, settings);
  if (type === 'boolean') return booleanConverter(name);
  if (type !== 'json')
    return guarded(name, say`was refused by its function in ${setting('types')}`, (cell) => type(cell));
  const { limits, warn } = settings.context;
  return guarded(name, 'is not JSON', (cell, line) =>
    settings.readJson(cell, { limits, onWarning: passTo(warn, line) }),
  );
}

/** The column that has this name, or else the only one that has it in another letter case. */
function findColumn(name: string, names: readonly string[], line: number | undefined): number {
  if (names.includes(name)) return names.indexOf(name);
  const alike = names.filter((other) => other.toLowerCase() === name.toLowerCase());
  if (alike.length === 1) return names.indexOf(alike[0]!);
  const choices = alike.length > 0 ? alike : names;
  const shown =
    choices.slice(0, MAX_NAMES_SHOWN).map(quote).join(', ') + (choices.length > MAX_NAMES_SHOWN ? ', …' : '');
  const fault = alike.length > 0 ? 'fits several columns:' : 'is no column. The columns are';
  throw new ConvertError('UNKNOWN_COLUMN', say`${quote(name)} in ${setting('types')} ${fault} ${shown}.`, {
    line,
  });
}

/** The converters that a dict in `types` asks for. `line` is the header's. */
export function namedConverters(
  types: Readonly<Record<string, CsvColumnType>>,
  settings: Settings,
  line: number | undefined,
): ColumnConverters {
  const converters = new Map<number, Converter>();
  for (const [name, type] of Object.entries(types)) {
    const column = findColumn(name, settings.names, line);
    const header = settings.names[column]!;
    if (converters.has(column))
      throw new ConvertError('BAD_OPTION', say`${setting('types')} names the column ${quote(header)} twice.`);
    converters.set(column, converterOf(type, header, settings));
  }
  return [...converters];
}

/** The converters of the columns whose filled cells in `sample` are all plain numbers, or all booleans. */
export function autoConverters(
  sample: readonly string[][],
  { names, decimal, context }: Settings,
): ColumnConverters {
  const readers = [(cell: string) => toPlainNumber(cell, decimal), toBoolean];
  return names.flatMap((name, column): ColumnConverters => {
    const filled = sample.map((cells) => cells[column] ?? '').filter((cell) => cell !== '');
    const read = readers.find(
      (reader) => filled.length > 0 && filled.every((cell) => reader(cell) !== undefined),
    );
    if (read === undefined) return [];
    const keep = (cell: string, line: number): string => {
      const message = (): Message =>
        say`${quote(cell)} is unlike the earlier cells of the column ${quote(name)}, so ${setting('types')} left it as text.`;
      context.warn('KEPT_AS_TEXT', message, line);
      return cell;
    };
    return [[column, (cell, line) => read(cell) ?? keep(cell, line)]];
  });
}
