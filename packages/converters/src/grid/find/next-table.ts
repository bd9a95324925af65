// Whether a row below a blank one heads another table. The cases are in `body.test.ts`.
import { columnsOf, isTyped, type Column } from './kinds.js';
import { evidenceOf, standsAboveValues } from './names-or-data.js';
import type { Row } from './row.js';

/** The table so far: the rows of its header, if it has one, and what its first rows show. */
export interface KnownTable {
  header: readonly Row[];
  /** The first cells of its preamble. */
  keys: ReadonlySet<string>;
  /** Whether its cells are spaced like the words of a sentence. */
  isProse: boolean;
  width: number;
  rows: readonly Row[];
  columns: readonly Column[];
}

/** The letter case of a cell: `a` for `item`, `A` for `ITEM`, and `Aa` for `Item`. */
function caseOf(cell = ''): string {
  if (!/^\p{Lu}/u.test(cell)) return /^\p{Ll}/u.test(cell) ? 'a' : '';
  return /\p{Ll}/u.test(cell) ? 'Aa' : 'A';
}

/** Whether a row is written in one letter case with the header, which no row below either has. */
function hasHeaderCase(row: Row, below: readonly Row[], { header: [header], rows }: KnownTable): boolean {
  const wanted = caseOf(header?.cells[0]);
  const isAlike = ({ cells, width }: Row): boolean =>
    cells.slice(0, width).every((cell) => caseOf(cell) === wanted);
  return wanted !== '' && [header!, row].every(isAlike) && ![...rows, ...below].some(isAlike);
}

function sharesName(row: Row, { header, columns }: KnownTable): boolean {
  return row.cells.some(
    (cell, at) =>
      row.kinds[at] === 'text' && cell === header.at(-1)?.cells[at] && !columns[at]?.cells.includes(cell),
  );
}

/** Whether a row has values like those of the table, so that it is one of its rows or its totals. */
export function continuesTable(row: Row, table: KnownTable): boolean {
  const { names, data } = evidenceOf(row, table.columns);
  const hasOwnValue = row.kinds.some((kind, at) => isTyped(kind) && kind === table.columns[at]?.kind);
  return (
    data.length > 0 ||
    (hasOwnValue && names.length < 2 && row.width <= table.width && !sharesName(row, table))
  );
}

/** Whether `row`, which does not continue the table, is the header of the rows `below` it. */
export function headsTable(row: Row, below: readonly Row[], table: KnownTable): boolean {
  const {
    header: [header],
    width,
  } = table;
  const columns = columnsOf(below);
  const isNames = standsAboveValues(row, columns);
  if (row.startsWithKey || (row.kinds.some(isTyped) && !isNames)) return false;
  if (sharesName(row, table)) return true;
  const clashes = evidenceOf(row, table.columns).names;
  if (below.length === 0) return clashes.length > 1 && row.filled >= width;

  const isWider = row.width > Math.max(width, ...table.rows.map((known) => known.width));
  const isNarrower =
    [row, ...below].every(({ length }) => length === row.length) &&
    table.rows.every(({ length }) => length > row.length);
  const hasOtherWidth = isWider || (isNarrower && row.length < width);
  const hasOtherKinds = columns.some(({ kind }, at) => {
    const known = table.columns[at]?.kind ?? 'empty';
    return kind !== 'empty' && known !== 'empty' && kind !== known;
  });
  if (!isNames) {
    const isFull = row.filled === row.width && below.every((other) => other.width <= row.width);
    const isOther = isWider || (clashes.length > 0 && hasOtherKinds) || (hasOtherWidth && below.length > 1);
    return isFull && (isOther || hasHeaderCase(row, below, table));
  }
  if (hasOtherWidth || hasOtherKinds || clashes.length > 1 || clashes[0] === 0) return true;
  // One word above numbers may stand for a missing value, unless the row is written as the header is.
  return (
    header !== undefined && [0, ...clashes].every((at) => caseOf(row.cells[at]) === caseOf(header.cells[at]))
  );
}

/** Whether a row has most of the header's names in their places, but more or fewer cells. */
export function variesHeader(row: Row, header: Row): boolean {
  const shared = row.cells.filter((cell, at) => cell !== '' && cell === header.cells[at]).length;
  return row.length !== header.length && shared > 1 && shared * 2 > Math.max(row.filled, header.filled);
}
