// The titles and comments that open a file. The cases are in `preamble.test.ts`.
import { columnsOf, isTyped } from './kinds.js';
import { judgeFirstRow, standsAboveValues } from './names-or-data.js';
import { rowsBelow, type Row } from './row.js';

/** More lone rows than these may be a table of one column, and a wide row below them a fault in it. */
const FEW_TITLES = 10;

const isPhrase = (row: Row): boolean => /\S\s+\S/.test(row.cells[row.width - 1] ?? '');

/** Tells a comment that fills several cells from a header such as `#,name` or `# of items,price`. */
function isComment(row: Row, rows: readonly Row[]): boolean {
  if (!row.startsWithHash) return false;
  if (row.width === 1) return true;
  const index = rows.findIndex((other) => !other.startsWithHash && other.filled > 0);
  const first = rows[index];
  if (row.cells[0] === '#' || first === undefined) return false;
  const below = rowsBelow(rows, index);
  const fits = row.width === first.width || [first, ...below].some(({ length }) => length === row.length);
  if (!fits || row.cells[0]!.includes(': ')) return true;
  if (rows.indexOf(row) < index && standsAboveValues(first, columnsOf(below))) return true;
  return row.isProse && !first.isProse && !standsAboveValues(row, columnsOf([first, ...below]));
}

/** Whether the lone rows above `rows[index]` are titles, and not the start of the table themselves. */
function areTitles(rows: readonly Row[], index: number): boolean {
  const row = rows[index]!;
  const above = rows.slice(0, index).filter((other) => other.filled > 0);
  const last = above.at(-1);
  if (last === undefined) return true;
  const below = rowsBelow(rows, index);
  const columns = columnsOf(below);
  const isData = judgeFirstRow(row, below.length > 0 ? columns : columnsOf([row])) !== 'names';
  const isNames = standsAboveValues(row, columns);
  const isSetOff = row.isSetOff || rows[index - 1] !== last;
  const isCommented = last.cells[0]!.startsWith('#');

  // A header may leave all columns but one unnamed.
  if (!isCommented && last.width > 1 && last.width === row.width && (row.width === 2 || isData))
    return isNames || (!isData && (isSetOff || (isPhrase(last) && below.length > 1)));
  const unmarked = above.filter((other) => !other.startsWithHash);
  if (unmarked.length > FEW_TITLES && !isNames && (below.length < 2 || row.isProse)) return false;
  if (isSetOff || (isCommented && row.cells[0] !== '') || isNames) return true;
  if (unmarked.filter(({ kinds }) => isTyped(kinds[0])).length * 2 > unmarked.length) return false;
  if (row.width > 2) return rows[index + 1]?.length !== 1 || !rows[index + 1]!.spelling;

  // What is left could be one column whose cells hold the delimiter, as `1,5` and `Lee, Ann` do.
  if (below.length === 0 || below.length < Math.min(rows.length - index - 1, 3) || row.isProse) return false;
  if (!isData) return isPhrase(last) || (last.length === 1 && below.length > 1);
  return isPhrase(last) && last.length === 1 && !/^-?[\d.]*\d$/.test(row.cells[0]!);
}

/** The header of a single column, below any comments and any title with a blank row after it. */
function findLoneHeader(rows: readonly Row[]): number {
  const index = rows.findIndex((row, at) => {
    const next = rows[at + 1];
    const isAboveValue = next !== undefined && next.isLone && isTyped(next.kinds[0]);
    if (row.filled === 0) return row.length === 1;
    if (isComment(row, rows)) return isAboveValue && !next.isSetOff && !/: |(?:\s\S+){3}/.test(row.cells[0]!);
    const hasTableBelow = at + 2 < rows.length && !rows[at + 2]!.isSetOff;
    return !(row.width === 1 && next?.isSetOff && hasTableBelow && !isAboveValue);
  });
  return index === -1 ? rows.length : index;
}

/** How many of the first rows are titles, which fill one cell, or comments. */
export function countTitles(rows: readonly Row[]): number {
  const wide = rows.findIndex((row) => !row.isLone && !isComment(row, rows));
  if (wide !== -1 && areTitles(rows, wide)) return wide;
  const unnamed = rows.slice(0, wide === -1 ? undefined : wide).findLastIndex((row) => row.width > 1);
  const isHeader = unnamed !== -1 && wide !== -1 && unnamed === wide - 1 && !rows[unnamed]!.startsWithHash;
  return isHeader ? unnamed : findLoneHeader(rows);
}
