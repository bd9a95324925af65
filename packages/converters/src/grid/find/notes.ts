// Notes below a table. The cases are in `body.test.ts`.
import { isTyped, type Column } from './kinds.js';
import type { KnownTable } from './next-table.js';
import type { Row } from './row.js';

const SENTENCE = /\S\s+\S+\s+\S.*[.!?]$|[。！？]$/su;
/** A footnote's mark, a label before a colon, or an address. */
const MARKED = /^[#*©†([]|[:：]\s|[:：]$|：|:\/\/|^www\./;

const wordsIn = (cell: string): number => cell.split(/\s+/).length;

/** Whether a cell of text is unlike the cells of its column, as a note is. */
function isUnlike(cell: string, column: Column | undefined): boolean {
  if (column === undefined || column.kind !== 'text') return column?.kind !== 'empty' || wordsIn(cell) > 2;
  const isNew = (pattern: RegExp): boolean =>
    pattern.test(cell) && !column.cells.some((other) => pattern.test(other));
  if (isNew(SENTENCE) || isNew(MARKED) || isNew(/\p{L}\s.*\d{4}/u)) return true;
  const words = wordsIn(cell);
  const isCodes = column.cells.every((other) => /^\S*\d\S*$|^[A-Z]{2,4}$/.test(other));
  if (isCodes && column.cells.length > 1 && words > 1) return true;
  const longest = Math.max(...column.cells.map(({ length }) => length));
  const mostWords = Math.max(...column.cells.map(wordsIn));
  return (
    cell.length > longest * 2 &&
    (words > Math.max(mostWords + 1, 4) || (words === 1 && /\p{Lo}{10}/u.test(cell)))
  );
}

/** Whether a row is a note on the table, and no sparse row of it. */
export function isNote(row: Row, { columns, isProse }: KnownTable): boolean {
  if ((row.isProse && !isProse) || row.startsWithKey)
    return isUnlike(row.cells.slice(0, row.width).join(', '), columns[0]);
  if (row.filled !== 1) return false;
  const at = row.width - 1;
  const kind = row.kinds[at];
  if (kind === 'date') return columns[at]?.kind !== 'date';
  return kind === 'text' && isUnlike(row.cells[at]!, columns[at]);
}

/** Whether a row is a note even with no blank row above it. */
export function isPlainNote(row: Row, { columns }: KnownTable): boolean {
  const [cell] = row.cells as [string];
  if (row.width !== 1 || wordsIn(cell) < 2 || row.kinds[0] !== 'text') return false;
  const isRemark = SENTENCE.test(cell) || MARKED.test(cell);
  return isUnlike(cell, columns[0]) && (isRemark || (isTyped(columns[0]?.kind) && wordsIn(cell) > 2));
}
