import { isDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { say, setting } from '../../core/message.js';
import { describe } from '../../core/quote.js';
import { flattenRow } from '../../grid/flatten-row.js';
import { atLine } from './at-line.js';
import type { RowSet } from '../rows/row-set.js';

/** The name in `order` that a column comes from: its own, or that of the dict which it is inside. */
function originOf(column: string, order: ReadonlyMap<string, unknown>): string | undefined {
  for (let end = column.length; end >= 0; end = end > 0 ? column.lastIndexOf('.', end - 1) : -1) {
    if (order.has(column.slice(0, end))) return column.slice(0, end);
  }
  return undefined;
}

/** Puts columns in `order`, the others last. A name in `order` that gave no column is one itself. */
function arrange(columns: Iterable<string>, order: readonly string[]): string[] {
  const groups = new Map(order.map((name): [string, string[]] => [name, []]));
  const others: string[] = [];
  for (const column of columns) {
    const origin = originOf(column, groups);
    (origin === undefined ? others : groups.get(origin)!).push(column);
  }
  return [...groups].flatMap(([name, group]) => (group.length > 0 ? group : [name])).concat(others);
}

/** The writer refuses such a row too, but knows none of these remedies. */
function notDict(row: unknown): ConvertError {
  const remedy = Array.isArray(row)
    ? say`Name its items with ${setting('fields')}, by paths such as "[0]"`
    : say`Choose other rows with ${setting('records')}`;
  const reason = say`This row is ${describe(row)}, but a row of a table must be a dict. ${remedy}, or write JSON Lines.`;
  return new ConvertError('BAD_VALUE', reason);
}

/** Finds every column, also one that only the last row has. Unless the rows are flat, that takes a reading. */
export async function tableColumns(rows: RowSet): Promise<string[]> {
  if (rows.isFlat && rows.order?.length) return [...rows.order];
  const columns = new Set<string>();
  for await (const { records, lines } of rows.batches(true)) {
    let at = 0;
    try {
      for (; at < records.length; at++) {
        const row = records[at];
        if (!isDict(row)) throw notDict(row);
        for (const column of flattenRow(row).names) columns.add(column);
      }
    } catch (error) {
      throw atLine(error, lines[at]);
    }
  }
  return arrange(columns, rows.order ?? []);
}
