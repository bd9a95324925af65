import { ConvertError } from '../core/convert-error.js';
import { say, setting } from '../core/message.js';
import { listSome, quote } from '../core/quote.js';
import { converterFor, type Converter, type TypeOptions, type TypeSettings } from './column-types.js';
import type { CsvColumnType } from './options.js';

const MAX_NAMES_SHOWN = 12;

/** The column that has this name, or else the only one that has it in another letter case. */
function findColumn(name: string, names: readonly string[], line: number | undefined): number {
  if (names.includes(name)) return names.indexOf(name);
  const alike = names.filter((other) => other.toLowerCase() === name.toLowerCase());
  if (alike.length === 1) return names.indexOf(alike[0]!);
  const choices = alike.length > 0 ? alike : names;
  const shown = listSome(choices, MAX_NAMES_SHOWN, quote);
  const fault = alike.length > 0 ? 'fits several columns:' : 'is no column. The columns are';
  throw new ConvertError('UNKNOWN_COLUMN', say`${quote(name)} in ${setting('types')} ${fault} ${shown}.`, {
    line,
  });
}

/** The converters that `types` asks for in a table. `sample` is its first rows, and `line` is the header's. */
export function columnConverters(
  types: TypeOptions['types'],
  names: readonly string[],
  sample: readonly (readonly unknown[])[],
  settings: TypeSettings,
  line: number | undefined,
): [column: number, convert: Converter][] {
  if (types === undefined || names.length === 0) return [];
  const typed = new Map<number, CsvColumnType | 'auto'>();
  if (types === 'auto') names.forEach((_, column) => typed.set(column, types));
  else
    for (const [name, type] of Object.entries(types)) {
      const column = findColumn(name, names, line);
      if (typed.has(column))
        throw new ConvertError(
          'BAD_OPTION',
          say`${setting('types')} names the column ${quote(names[column]!)} twice.`,
        );
      typed.set(column, type);
    }
  return [...typed].flatMap(([column, type]): [number, Converter][] => {
    const convert = converterFor(
      type,
      names[column]!,
      sample.map((cells) => cells[column]),
      settings,
    );
    return convert ? [[column, convert]] : [];
  });
}
