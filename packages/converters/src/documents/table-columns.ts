import { csvColumns } from '../csv/index.js';
import { atLine } from './at-line.js';
import type { RowSet } from './row-set.js';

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

/** Reads all rows once to find every column, also one that only the last row has. */
export async function tableColumns(rows: RowSet): Promise<string[]> {
  const columns = new Set<string>();
  for await (const { records, lines } of rows.batches(true)) {
    let at = 0;
    try {
      for (; at < records.length; at++) {
        for (const column of csvColumns(records[at] as object)) columns.add(column);
      }
    } catch (error) {
      throw atLine(error, lines[at]);
    }
  }
  return arrange(columns, rows.order ?? []);
}
