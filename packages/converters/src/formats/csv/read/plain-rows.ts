// Once a table is steady, runs of plain rows are known by a pattern, and need no check of each cell.
import type { Emit } from '../../../core/records.js';
import type { Grid, SteadyTable } from '../../../grid/grid.js';
import { asKey, blankRecord } from '../../../grid/record-builders.js';
import { MAX_RUN_WIDTH, noneOf, runPattern } from '../../../text/row-runs.js';
import { USUAL_DELIMITERS } from '../options.js';
import type { Shortcut } from './ordinary-cutter.js';

const CR = 0x0d;
const QUOTE = 0x22;
/** Less text is cut sooner than a pattern is compiled. */
const LEAST_CHARS = 4096;

/** How the rows of a steady table are written. */
export interface PlainTable extends SteadyTable {
  delimiter: string;
  mayBeQuoted: boolean;
  maxRecordChars: number;
}

/** Makes the shortcut that emits the plain rows of a table. */
export type PlainRowsTaker = (table: PlainTable, emit: Emit) => Shortcut;

/**
 * Matches a row that `OrdinaryCutter` would only split, and that `Body.isOrdinary`. `textIn` gives the pattern of a
 * filled cell of a column that has none of `stops`.
 */
export function rowPattern(
  { names, unusualCells, delimiter, mayBeQuoted }: PlainTable,
  textIn = (_column: number, stops: string): string => `[^${stops}]+`,
): string {
  const ends = `${delimiter}\\r\\n`;
  const [first, ...others] = names.map((_, column) => {
    const bare = `(?!\\s)${textIn(column, `"${ends}`)}(?<!\\s)`;
    const quoted = mayBeQuoted ? `"(?:${textIn(column, String.raw`"\\\r\n`)})?"|` : '';
    return `${noneOf(unusualCells[column] ?? [], ends)}(?:${quoted}${bare}|)`;
  });
  const isNoComment = '(?!"?#)';
  const restIsFilled = `(?!(?:[${delimiter}](?:"")?)*[\\r\\n])`;
  return `${[isNoComment + first! + restIsFilled, ...others].join(`[${delimiter}]`)}\\r?\\n`;
}

/** A copy of `record` for each row of a run. A cell that repeats the one above keeps its string. */
function recordsIn(
  text: string,
  start: number,
  runEnd: number,
  delimiter: string,
  record: Record<string, string>,
  keys: readonly string[],
): object[] {
  const above = keys.map((key) => record[key]);
  const records: object[] = [];
  for (let at = start; at < runEnd;) {
    for (let column = 0; column < keys.length; column++) {
      const isLast = column + 1 === keys.length;
      let cell: string;
      if (text.charCodeAt(at) === QUOTE) {
        const end = text.indexOf('"', at + 1);
        cell = text.slice(at + 1, end);
        at = isLast && text.charCodeAt(end + 1) === CR ? end + 3 : end + 2;
      } else {
        const end = text.indexOf(isLast ? '\n' : delimiter, at);
        cell = text.slice(at, isLast && text.charCodeAt(end - 1) === CR ? end - 1 : end);
        at = end + 1;
      }
      if (cell !== above[column]) record[keys[column]!] = above[column] = cell;
    }
    records.push({ ...record });
  }
  return records;
}

export const asRecords: PlainRowsTaker = (table, emit) => {
  const { names, delimiter, maxRecordChars } = table;
  const run = runPattern(rowPattern(table), names.length);
  const record = blankRecord(names, names.length);
  const keys = names.map(asKey);
  return (place) => {
    const { text, start } = place;
    run.lastIndex = start;
    if (text.length - start > maxRecordChars || !run.test(text)) return false;
    place.start = run.lastIndex;
    const records = recordsIn(text, start, place.start, delimiter, record, keys);
    const { line } = place;
    place.line += records.length;
    for (let at = 0; at < records.length; at++) emit(records[at], line + at);
    return true;
  };
};

/** Has `take` deal with the plain rows, whenever the grid would only pass them on. */
export function plainRowsShortcut(
  grid: Grid,
  spelling: Omit<PlainTable, keyof SteadyTable>,
  take: (table: PlainTable) => Shortcut,
): Shortcut | undefined {
  if (!USUAL_DELIMITERS.includes(spelling.delimiter)) return undefined;
  let shortcut: Shortcut | undefined;
  let isTried = false;
  return (place) => {
    if (!grid.passesRowsOn) return false;
    if (!isTried && place.text.length - place.start >= LEAST_CHARS) {
      const table = grid.steadyTable();
      const width = table.names.length;
      if (width > 1 && width <= MAX_RUN_WIDTH) shortcut = take({ ...table, ...spelling });
      isTried = true;
    }
    return shortcut?.(place) ?? false;
  };
}
