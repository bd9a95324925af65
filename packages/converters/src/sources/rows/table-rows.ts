// Makes dicts of the rows of tables that a document holds in another form.
import { isDict, setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { keysInOrder, setKeyOrder } from '../../core/key-order.js';
import { say, setting } from '../../core/message.js';
import { describe, quote } from '../../core/quote.js';
import { ReadContext } from '../../core/read-context.js';
import type { RecordBatch } from '../../core/records.js';
import type { KeyedRow } from '../../core/rows-at.js';
import { scalarText } from '../../core/scalar-text.js';
import { passTo, type Warn } from '../../core/warnings.js';
import { parseJson } from '../../formats/json/parse-json.js';
import type { Cell } from '../../grid/cells.js';
import { columnNames } from '../../grid/column-names.js';
import { Grid } from '../../grid/grid.js';
import type { GridOptions } from '../../grid/options.js';
import { GRID_SETTINGS } from '../../grid/settings.js';
import type { RowSettings } from '../settings.js';
import { heldRows, type RowSet } from './row-set.js';

function dictOf(entries: readonly (readonly [string, unknown])[]): UnknownDict {
  const dict = {};
  for (const [key, value] of entries) setOwn(dict, key, value);
  setKeyOrder(dict, [...new Set(entries.map(([key]) => key))]);
  return dict;
}

function mapEach(rows: RowSet, make: (row: unknown, line: number | undefined) => unknown): RowSet['batches'] {
  return async function* (again) {
    for await (const { records, lines } of rows.batches(again))
      yield { records: records.map((row, at) => make(row, lines[at])), lines };
  };
}

/** Puts the key of each `KeyedRow` first in its dict. A row that is no dict goes under `valueField`. */
export function keyedRows(rows: RowSet, keyField: string, valueField: string): RowSet {
  const batches = mapEach(rows, (keyed, line) => {
    const [key, row] = keyed as KeyedRow;
    const dict = isDict(row) ? row : row === '' && valueField === 'text' ? {} : { [valueField]: row };
    if (Object.hasOwn(dict, keyField) && scalarText(dict[keyField]) !== key) {
      const message = say`The row ${quote(key)} has a ${quote(keyField)} of its own. Give ${setting('keyField')} another name.`;
      throw new ConvertError('COLUMN_CLASH', message, { line });
    }
    return dictOf([[keyField, key], ...keysInOrder(dict).map((name) => [name, dict[name]] as const)]);
  });
  return { order: [keyField], batches };
}

/** A row for each position of the lists in the one dict of `rows`. */
export async function rowsOfColumns(rows: RowSet): Promise<RowSet> {
  let dict: Record<string, unknown[]> = {};
  for await (const { records } of rows.batches(false)) dict = (records[0] as typeof dict | undefined) ?? dict;
  const order = keysInOrder(dict);
  const positions = heldRows(Array.from(dict[order[0]!]!.keys()));
  const batches = mapEach(positions, (at) => dictOf(order.map((name) => [name, dict[name]![at as number]])));
  return { order, isFlat: true, batches };
}

/** The same for a dict of one list, whose items stream. */
export function rowsOfColumn(items: RowSet, name: string): RowSet {
  return { order: [name], isFlat: true, batches: mapEach(items, (item) => ({ [name]: item })) };
}

/** The settings that were given for reading rows of cells. */
export function gridOptionsIn(settings: RowSettings): GridOptions {
  const given = GRID_SETTINGS.filter(
    ({ name, default: usual }) => ![undefined, usual].includes(Reflect.get(settings, name)),
  );
  return Object.fromEntries(given.map(({ name }) => [name, Reflect.get(settings, name)]));
}

/** What is known of a grid before it is read. */
export interface GridFacts {
  /** The names of its columns, if it has no header. */
  names?: readonly string[] | undefined;
  /** The most cells in a row, if it is known and no cell is a list or a dict. */
  width?: number | undefined;
}

/** Reads rows that are lists of cells as those of a spreadsheet are read. */
export async function rowsOfGrid(
  lists: RowSet,
  { names, width = Infinity }: GridFacts,
  settings: RowSettings,
  warn: Warn,
): Promise<RowSet> {
  const { nested, limits } = settings;
  const options = { columns: names && columnNames(names, warn, 1), ...gridOptionsIn(settings) };
  const startReading = (): ReadContext => new ReadContext({ limits, onWarning: passTo(warn) });

  async function* batches(again: boolean, context = startReading()): AsyncGenerator<RecordBatch> {
    let batch: RecordBatch = { records: [], lines: [] };
    const emit = (row: unknown, line: number): void => {
      batch.records.push(row);
      batch.lines.push(line);
    };
    const grid = new Grid(options, context, emit, { readJson: parseJson });
    let count = 0;
    for await (const { records, lines } of lists.batches(again)) {
      records.forEach((cells, at) => {
        const line = lines[at] ?? ++count;
        if (Array.isArray(cells)) return grid.add(cells as Cell[], line);
        const message = say`This row is ${describe(cells)}, but those above it are lists of cells. Choose other rows with ${setting('records')}, or write JSON Lines.`;
        throw new ConvertError('BAD_VALUE', message, { line: lines[at] });
      });
      if (batch.records.length === 0) continue;
      yield batch;
      batch = { records: [], lines: [] };
    }
    grid.end();
    yield batch;
  }

  const context = startReading();
  const start = batches(true, context);
  await start.next();
  await start.return(undefined);
  const order = context.detected.columns ?? [];
  return { order, isFlat: !nested && width <= order.length, batches: (again) => batches(again) };
}
