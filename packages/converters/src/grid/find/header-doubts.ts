// Signs that the header is not, or not only, the row that was taken. The cases are in `header.test.ts`.
import { say, setting, type Message } from '../../core/message.js';
import { columnsOf, isTyped, isYear } from './kinds.js';
import { evidenceOf } from './names-or-data.js';
import type { Row } from './row.js';

const MAX_HEADER_ROWS = 6;
/** How a unit or a part is named: briefly, or with brackets or signs. */
const UNIT = /^[^\s\d]{1,4}$|[[(/%°]/;

/** Whether `row` holds names or units, above the values of the rows `below`. `isAlone` if right above. */
function isMoreNames(header: Row, row: Row, below: readonly Row[], isAlone: boolean): boolean {
  const columns = columnsOf(below);
  const evidence = evidenceOf(row, columns);
  const hasGaps = header.filled < Math.max(header.width, row.width);
  // One year may be a count that happens to be about 2,000.
  const years = evidence.names.filter((at) => isYear(row.cells[at]!));
  const names = evidence.names.filter((at) => !years.includes(at) || (hasGaps && years.length > 1));
  const others = row.kinds.filter((kind, at) => isTyped(kind) && !names.includes(at));
  if (names.length === 0 || others.length > 0) return false;
  if (names.length > 1) return true;
  // One word above numbers may as well stand for a value that is missing.
  const name = row.cells[names[0]!]!;
  if (columns[names[0]!]!.cells.length < 2 || !/[\p{L}\p{Sc}%°]/u.test(name)) return false;
  return (isAlone && UNIT.test(name)) || hasGaps || row.filled < header.filled;
}

/** How many rows below the header hold names or units. */
function countMoreNames(header: Row, rows: readonly Row[]): number {
  const firstData = rows.findIndex(({ kinds, cells }) =>
    kinds.some((kind, at) => isTyped(kind) && !isYear(cells[at]!)),
  );
  if (firstData < 1 || firstData > MAX_HEADER_ROWS || header.length < 2) return 0;
  const below = rows.slice(firstData);
  const count = rows
    .slice(0, firstData)
    .findIndex((row) => !isMoreNames(header, row, below, firstData === 1));
  return count === -1 ? firstData : count;
}

/** The row at which labels in the first column give way to dates or measurements, or the names above those. */
function findLateStart(rows: readonly Row[]): Row | undefined {
  const index = rows.findIndex(({ kinds }) => isTyped(kinds[0]));
  const below = rows.slice(index);
  const isSeries = below.every(
    ({ kinds, cells: [first] }) => isTyped(kinds[0]) && (isYear(first!) || /\D/.test(first!)),
  );
  const labels = rows.slice(0, index).filter(({ kinds }) => kinds[0] === 'text');
  if (index < 2 || labels.length < 2 || below.length < 3 || !isSeries) return undefined;
  const last = rows[index - 1]!;
  return last.isLone || last.kinds.some(isTyped) ? below[0] : last;
}

/** A row of names below a header that leaves some of its columns unnamed, or that reads like a title. */
function findBetterHeader(header: Row, rows: readonly Row[]): Row | undefined {
  const better = rows.find((row) => row.filled > 0 && row.filled === row.width);
  if (better === undefined || !better.isSetOff || better.kinds.some(isTyped)) return undefined;
  const namesMore = better.cells.some((cell, at) => cell !== '' && header.cells[at] === '');
  return namesMore || (header.isProse && !better.isProse) ? better : undefined;
}

/** What there is to say against a header of one row, given the first `rows` below it. */
export function doubtHeader(header: Row, rows: readonly Row[]): Message | undefined {
  const more = countMoreNames(header, rows);
  // Several rows of two words are rather keys and their values.
  if (more === 1 || (more > 1 && (header.length > 2 || !findLateStart(rows)))) {
    const last = rows[more - 1]!;
    return say`${rows[0]!.shown} was read as data, but looks like more names or units. To join such rows to the header, try ${setting('headerRows', more + 1)}. If the rows above line ${last.line} are titles, try ${setting('skipRows', last.rowsAbove)}.`;
  }
  const start = header.length > 1 ? (findLateStart(rows) ?? findBetterHeader(header, rows)) : undefined;
  if (start === undefined) return undefined;
  return say`${header.shown} was read as the header. If the table starts at ${start.shown}, try ${setting('skipRows', start.rowsAbove)}.`;
}
