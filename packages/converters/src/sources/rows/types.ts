import { isDict } from '@dictkit/dict-manip';
import { resolveLimits } from '../../core/limits.js';
import type { Warn } from '../../core/warnings.js';
import { parseJson } from '../../formats/json/parse-json.js';
import { converterFor, type Converter, type TypeSettings } from '../../grid/column-types.js';
import type { CsvColumnType } from '../../grid/options.js';
import type { SourceSettings } from '../settings.js';
import { changeItems, changeValues, type RowPath } from './row-path.js';

/** Gives a row with its types. It leaves the row that it is given as it is. */
export type Typer = (row: unknown, line: number | undefined) => unknown;

export type TypedPath = readonly [path: RowPath, type: CsvColumnType];

export function typeSettings({ decimal, dateOrder, limits }: SourceSettings, warn: Warn): TypeSettings {
  return { decimal, dateOrder, context: { limits: resolveLimits(limits), warn }, readJson: parseJson };
}

/** `sample` is the first rows, which settle what a type leaves open. */
export function pathTyper(
  types: readonly TypedPath[],
  sample: readonly unknown[],
  settings: TypeSettings,
): Typer {
  const converters = types.map(([path, type]) => {
    const cells = sample.flatMap((row) => path.cellsIn(row));
    return [path, converterFor(type, path.text, cells, settings)!] as const;
  });
  return (row, line) =>
    converters.reduce(
      (typed, [path, convert]) => path.changeCells(typed, (cell) => convert(cell, line)),
      row,
    );
}

/** The values at one path of the sample, whatever lists are on the way. */
interface Column {
  name: string;
  cells: unknown[];
  below: Map<string, Column>;
  convert?: Converter | undefined;
}

/** Types each path whose values in `sample` are all plain numbers, or all booleans. */
export function autoTyper(sample: readonly unknown[], hasElements: boolean, settings: TypeSettings): Typer {
  const columns: Column[] = [{ name: '', cells: [], below: new Map() }];
  const root = columns[0]!;
  // An element's text has one type, whether or not the element has attributes.
  const isOwnText = (key: string): boolean => hasElements && (key === 'text' || key === '#text');

  function collect(value: unknown, column: Column): void {
    if (Array.isArray(value)) return value.forEach((item) => collect(item, column));
    if (!isDict(value)) return void column.cells.push(value);
    for (const key of Object.keys(value)) {
      if (!isOwnText(key) && !column.below.has(key)) {
        columns.push({ name: column === root ? key : `${column.name}.${key}`, cells: [], below: new Map() });
        column.below.set(key, columns.at(-1)!);
      }
      collect(value[key], column.below.get(key) ?? column);
    }
  }

  function convert(value: unknown, column: Column | undefined, line: number | undefined): unknown {
    if (column === undefined) return value;
    if (Array.isArray(value)) return changeItems(value, (item) => convert(item, column, line));
    if (!isDict(value)) return column.convert ? column.convert(value, line) : value;
    return changeValues(value, Object.keys(value), (inner, key) =>
      convert(inner, isOwnText(key) ? column : column.below.get(key), line),
    );
  }

  collect(sample, root);
  for (const column of columns)
    column.convert = converterFor('auto', column.name, column.cells.splice(0), settings);
  return (row, line) => convert(row, root, line);
}
