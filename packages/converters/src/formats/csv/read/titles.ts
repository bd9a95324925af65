import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import { filledWidth } from '../../../grid/cells.js';
import { isSentence, type SampleRow } from './sample-rows.js';

/** More unmarked lines than these above a wide row are a table of one column, and that row is a fault in it. */
const MAX_TITLES = 10;

interface FilledRow extends SampleRow {
  cells: string[];
  /** The position of the last filled cell, from 1. */
  width: number;
  hasBlankAfter: boolean;
}

function filledRows(sample: readonly SampleRow[], delimiter: string): FilledRow[] {
  const rows = sample.map((row) => {
    const cells = row.outline.split(delimiter).map((cell) => cell.trim());
    // A lone `""` is a row of a table with one column. In a wider one, empty quoted cells may pad a title.
    return { ...row, cells, width: row.text.trim() === '""' ? 1 : filledWidth(cells) };
  });
  return rows
    .map((row, index) => ({ ...row, hasBlankAfter: rows[index + 1]?.width === 0 }))
    .filter((row) => row.width > 0);
}

const startsWithHash = (row: FilledRow): boolean => row.cells[0]!.startsWith('#');

/** Tells a comment that holds the delimiter from a header such as `#,name` or `# of items,price`. */
function isComment(row: FilledRow, table: readonly FilledRow[]): boolean {
  if (!startsWithHash(row)) return false;
  if (row.width === 1) return true;
  if (row.cells[0] === '#' || table.length === 0) return false;
  const fitsTable =
    row.width === table[0]!.width || table.some((other) => other.cells.length === row.cells.length);
  return !fitsTable || row.cells[0]!.includes(': ') || isSentence(row, table[0]!);
}

function countTitles(rows: readonly FilledRow[]): number {
  const table = rows.filter((row) => !startsWithHash(row));
  const wide = rows.findIndex((row) => row.width > 1 && !isComment(row, table));
  if (wide > 0) {
    const above = rows.slice(0, wide);
    const isTable = (rows[wide + 1]?.cells.length ?? 2) > 1;
    const isFew = above.filter((row) => !startsWithHash(row)).length <= MAX_TITLES;
    const { hasBlankAfter, text } = above.at(-1)!;
    const isSetOff = hasBlankAfter || (/^\s*"?#/.test(text) && rows[wide]!.cells[0] !== '');
    if (isFew && (isSetOff || (isTable && rows[wide]!.width > 2))) return wide;
  }
  // What is left is a header with one name, below any comments and any title with a blank row after it.
  const header = rows.findIndex((row, index) => {
    if (isComment(row, table)) return false;
    const next = rows[index + 1];
    const hasTableBelow = next !== undefined && !next.hasBlankAfter && index + 2 < rows.length;
    return !(row.width === 1 && row.hasBlankAfter && hasTableBelow);
  });
  return header === -1 ? rows.length : header;
}

const isNumeric = (cell: string): boolean => /^[-+]?\d[\d.,:/ -]*$/.test(cell);

/** A row of names below a header that leaves some of its columns unnamed, or that reads like a title. */
function findBetterHeader([header, ...below]: readonly FilledRow[]): FilledRow | undefined {
  const index = below.findIndex((row) => !row.cells.slice(0, row.width).includes(''));
  const better = below[index];
  if (header === undefined || better === undefined) return undefined;
  if (better.cells.some(isNumeric) || better.cells.length > header.cells.length) return undefined;
  const namesMore = better.cells.some((cell, column) => cell !== '' && header.cells[column] === '');
  const isSetOff = (below[index - 1] ?? header).hasBlankAfter;
  const isAboveData = index === 0 && below[1]?.cells.some(isNumeric);
  return (namesMore || isSentence(header, better)) && (isSetOff || isAboveData) ? better : undefined;
}

/** Finds the titles and comments above the header, warns of them, and gives their length in characters. */
export function findTitles(sample: readonly SampleRow[], delimiter: string, warn: Warn): number {
  const rows = filledRows(sample, delimiter);
  const count = countTitles(rows);
  if (count > 0) {
    const more = count === 1 ? 'was' : `and ${count - 1} more ${count === 2 ? 'line' : 'lines'} were`;
    const message = say`${quote(rows[0]!.text)} ${more} skipped as a title. Set ${setting('skipRows')} to say how many rows stand above the header.`;
    warn('TITLE_SKIPPED', message);
  }
  const better = findBetterHeader(rows.slice(count));
  if (better !== undefined) {
    const message = say`${quote(rows[count]!.text)} was read as the header. If ${quote(better.text)} is the header, set ${setting('skipRows')} to skip the rows above it.`;
    warn('HEADER_DOUBTFUL', message);
  }
  return count === 0 ? 0 : (rows[count]?.start ?? sample.at(-1)!.end);
}
