// What the rows from a blank row or a comment on are. The cases are in `body.test.ts`.
import { textOfCell } from '../cells.js';
import { isTyped } from './kinds.js';
import { continuesTable, headsTable, type KnownTable } from './next-table.js';
import { isNote } from './notes.js';
import { rowsBelow, type Row } from './row.js';

/** How many rows may be held back, and how many of them a new header is judged by. */
const MAX_HELD = 100;
const ROWS_BELOW = 5;

/** A comment among the rows, unlike a colour or a number such as `#12`. */
export const COMMENT = /^#\W.{3}/s;

/** The held rows before `dataEnd` are data, those up to `restStart` are skipped, and the rest is looked at anew. */
export interface Verdict {
  /** What the skipped rows are, or lead to. `'too many'` are data, but only since no more can be held. */
  found: 'data' | 'header again' | 'next table' | 'notes' | 'too many';
  dataEnd: number;
  restStart: number;
}

const asData = (end: number): Verdict => ({ found: 'data', dataEnd: end, restStart: end });

export function hasSameCells(row: Row, other: Row): boolean {
  const textAt = ({ values }: Row, at: number): string => textOfCell(values[at]).trim();
  return row.width === other.width && row.values.every((_, at) => textAt(row, at) === textAt(other, at));
}

/** Whether notes or another table may start with this row, in a table that is `width` wide. */
export function interrupts(row: Row, width: number): boolean {
  if (row.isSetOff || row.isAsBlank || (row.spelling && row.length === 1)) return true;
  return row.startsWithHash && COMMENT.test(row.cells[0]!) && (row.isLone || row.length !== width);
}

const opensParagraph = (row: Row): boolean => row.isSetOff || row.isAsBlank || row.startsWithHash;

/** Where the first paragraph with a note starts, or `held.length`. */
function startOfNotes(held: readonly Row[], table: KnownTable): number {
  const note = held.findIndex((row, at) => isNote(row, table) && held.slice(0, at + 1).some(opensParagraph));
  if (note === -1) return held.length;
  let start = held.slice(0, note + 1).findLastIndex(opensParagraph);
  while (start > 0 && held[start - 1]!.filled === 0) start--;
  return start;
}

/** Where the titles above the header at `index` start. A sparse row such as `salt,` is none. */
function startOfTitles(held: readonly Row[], index: number, table: KnownTable): number {
  const isSparse = (row: Row): boolean =>
    row.filled > 0 && !isNote(row, table) && !/^\p{Lu}|^#/u.test(row.cells.find(Boolean) ?? '');
  return held.slice(0, index).findLastIndex((row, at) => isSparse(row) && at < startOfNotes(held, table)) + 1;
}

/** Gives `undefined` while it takes more rows to tell. `isEnd` says that no more come. */
export function judgeHeld(held: readonly Row[], table: KnownTable, isEnd: boolean): Verdict | undefined {
  const canWait = !isEnd && held.length < MAX_HELD;
  const [top] = table.header;
  let followsNote = false;
  for (const [index, row] of held.entries()) {
    const leadsTo = (found: Verdict['found']): Verdict => ({
      found,
      dataEnd: startOfTitles(held, index, table),
      restStart: index,
    });
    if (top && hasSameCells(row, top)) return leadsTo('header again');
    if (table.keys.has(row.cells[0]!)) continue;
    const isComment = row.startsWithHash && row.length !== table.width;
    if (!row.isLone && !row.startsWithKey && continuesTable(row, table)) return asData(index + 1);
    followsNote ||= isNote(row, table);
    if (row.isLone || row.startsWithKey || isComment || (row.isProse && !table.isProse)) continue;

    const isCutOff = held.slice(index + 1).some(({ isSetOff }) => isSetOff);
    const below = held[index + 1]?.isSetOff ? [] : rowsBelow(held, index, ROWS_BELOW);
    if (below.length < ROWS_BELOW && !isCutOff && canWait) return undefined;
    if (headsTable(row, below, table)) return leadsTo('next table');
    // A key and its value may belong to the notes, or to the preamble of the next table.
    const isNarrow =
      (followsNote || row.length < table.width) && table.rows.every(({ filled }) => filled > 2);
    const isUnlike =
      isNarrow ||
      isTyped(table.columns[0]?.kind) ||
      (followsNote && row.kinds[0] === 'empty' && row.cells[0] !== '');
    if (row.filled > 2 || !isUnlike) return asData(index + 1);
  }
  if (canWait) return undefined;
  if (!isEnd) return { ...asData(held.length), found: followsNote ? 'too many' : 'data' };
  const start = startOfNotes(held, table);
  return start < held.length ? { found: 'notes', dataEnd: start, restStart: held.length } : asData(start);
}
