import { say, setting } from '../../core/message.js';
import type { ReadContext } from '../../core/read-context.js';
import { textOfCell } from '../cells.js';
import { givenHeader } from '../check-options.js';
import type { GridOptions } from '../options.js';
import { columnsOf, isTyped } from './kinds.js';
import { judgeFirstRow, mayBeData, standsAboveValues } from './names-or-data.js';
import { findStart } from './preamble.js';
import { rowsBelow, subjectOf, type Row } from './row.js';

/** How a table starts. */
export interface Head {
  /** The rows that were skipped above it. */
  titles: readonly Row[];
  /** The rows of its header. There are none if it has no header. */
  header: readonly Row[];
  /** A name or `''` for each column. */
  names: string[];
  /** The rows below the header. */
  rest: readonly Row[];
}

type Reporter = Pick<ReadContext, 'warn' | 'detected'>;

/** Joins each column's filled cells. In an upper row, an empty cell repeats the one to its left. */
function joinNames(header: readonly Row[], trim: boolean): string[] {
  const textsOf = ({ values, spelling }: Row): string[] =>
    values.map((cell) => (trim && !spelling ? textOfCell(cell).trim() : textOfCell(cell)));
  const rows = header.map(textsOf);
  if (rows.length === 1) return rows[0]!.slice(0, header[0]!.length);
  const width = Math.max(0, ...header.map((row) => row.width));
  const length = Math.max(0, ...header.map((row) => row.length));
  let left: string[] = [];
  return Array.from({ length }, (_, column) => {
    if (column >= width) return '';
    const cells = rows.map((row) => row[column] ?? '');
    // A filled cell starts a new group, so nothing below it comes from the left.
    const ownFrom = cells.findIndex((cell) => cell !== '');
    left = cells.map((cell, at) =>
      at < rows.length - 1 && (at < ownFrom || ownFrom === -1) ? (left[at] ?? '') : cell,
    );
    return left.filter((cell) => cell !== '').join(' ');
  });
}

function firstRowAt(rows: readonly Row[], index: number): ReturnType<typeof judgeFirstRow> {
  const row = rows[index]!;
  const below = row.length === 1 ? rows.slice(index + 1, index + 30) : rowsBelow(rows, index);
  // Names that are marked as text, above values that are not, are names whatever they look like.
  if (row.spelling?.isAllMarked && !below.every(({ spelling }) => spelling!.isAllMarked)) return 'names';
  if (below.length > 0) {
    const verdict = judgeFirstRow(row, columnsOf(below));
    return verdict === 'data' && !mayBeData(row.cells, rows[index + 1]!.cells) ? 'unsure' : verdict;
  }
  return row.spelling?.isAllMarked || judgeFirstRow(row, columnsOf([row])) !== 'data' ? 'names' : 'unsure';
}

/** Skips the preamble, and gives the index of the table's first row. */
function skipPreamble(rows: readonly Row[], headerRows: number, { warn, detected }: Reporter): number {
  let start = findStart(rows);
  // An upper row of the header may look like a title.
  const endsInData = (): boolean => {
    const last = start + headerRows - 1;
    const row = rows[last];
    return (
      row !== undefined &&
      row.kinds.some(isTyped) &&
      !standsAboveValues(row, columnsOf(rowsBelow(rows, last)))
    );
  };
  while (headerRows > 1 && start > 0 && rows[start]?.isSetOff === false && endsInData()) start--;
  const titles = rows.slice(0, start).filter((row) => row.filled > 0);
  if (titles.length === 0) return start;
  const skipRows = rows[start]?.rowsAbove;
  if (skipRows !== undefined) detected.skipRows = skipRows;
  const message = say`${subjectOf(titles)} skipped as a title. If that is right, try ${setting('skipRows', skipRows)}. If not, set ${setting('skipRows')} to the number of rows above the header.`;
  warn('TITLE_SKIPPED', message, titles[0]!.line);
  return start;
}

function hasHeaderAt(rows: readonly Row[], index: number, { warn, detected }: Reporter): boolean {
  const row = rows[index]!;
  const verdict = firstRowAt(rows, index);
  if (verdict === 'unsure') {
    const message = say`${row.shown} was read as the header, but looks like data. If there is no header, try ${setting('header', false)}, and otherwise ${setting('header', true)}.`;
    warn('HEADER_DOUBTFUL', message, row.line);
  } else if (verdict === 'data') {
    detected.header = false;
    const message = say`${row.shown} is like the rows below it, so it was read as data, and the columns were numbered. If that is right, try ${setting('header', false)} or name them with ${setting('columns')}. If it is the header, try ${setting('header', true)}.`;
    warn('NO_HEADER', message, row.line);
  }
  return verdict !== 'data';
}

/** Finds the start of a table among its first `rows`, as far as `options` leave that open. */
export function findHead(rows: readonly Row[], options: GridOptions, reporter: Reporter): Head {
  const { headerRows, skipRows, trim = true } = options;
  const given = givenHeader(options);
  const start = given === false || skipRows !== undefined ? 0 : skipPreamble(rows, headerRows ?? 1, reporter);
  const hasHeader = start < rows.length && (given ?? hasHeaderAt(rows, start, reporter));
  const end = hasHeader ? start + (headerRows ?? 1) : start;
  const header = rows.slice(start, end);
  const rest = rows.slice(end);
  const titles = rows.slice(0, start);
  if (hasHeader) return { titles, header, names: joinNames(header, trim), rest };
  const own = given === false ? rest : [...rest.slice(0, 1), ...rowsBelow(rest, 0, rest.length)];
  const width = own.reduce((most, row) => Math.max(most, row.length), 0);
  return { titles, header, names: Array<string>(width).fill(''), rest };
}
