// Whether double quotes mean what they usually do. The cases are in `dialects.test.ts`.
import { DEFAULT_LIMITS } from '../../../core/limits.js';
import { say, setting } from '../../../core/message.js';
import type { Warn } from '../../../core/warnings.js';
import { isTyped, kindOf } from '../../../grid/find/kinds.js';
import { RowPlace, type Dialect } from './dialect.js';
import { OrdinaryCutter, type Doubts } from './ordinary-cutter.js';

const NO_LIMITS = { ...DEFAULT_LIMITS, maxRecordChars: Infinity, maxColumns: Infinity };

/** How many rows of a sample the ordinary reading breaks. */
function countFaults(sample: string, dialect: Dialect, isAll: boolean): number {
  const { delimiter } = dialect;
  const place = new RowPlace(0);
  let faults = 0;
  place.text = sample;
  new OrdinaryCutter(dialect, NO_LIMITS).cut(place, {
    row() {},
    longRow() {},
    // A broken row of one cell among wider ones is a title or a note.
    brokenRow: (cells) => void (faults += Number(cells.length > 1 || !sample.includes(delimiter))),
  });
  // A quote that is open where the sample is cut may be closed after it, unless it has swallowed mostly rows.
  const open = sample.slice(place.start).split(/[\r\n]+/);
  const swallowed = open.filter((line) => line.includes(delimiter)).length;
  const isUnclosed = isAll
    ? place.start < sample.length
    : swallowed > Math.max(place.line, open.length * 0.9);
  return faults + Number(isUnclosed);
}

/**
 * Chooses the dialect of the whole lines in `sample`, whose first row cast doubt on the ordinary one. `isAll` says
 * that the input ends with them.
 */
export function settleQuotes(
  sample: string,
  isAll: boolean,
  dialect: Dialect,
  doubts: Doubts,
  warn: Warn,
): Dialect {
  const faults = countFaults(sample, dialect, isAll);
  if (faults === 0) return dialect;
  if (doubts.ofEscapes && sample.includes('\\"')) {
    const left = countFaults(sample.replace(/\\["\\]/g, '_'), dialect, isAll);
    if (left === 0 || (!doubts.ofQuotes && left < faults)) {
      const message = say`Quotes within cells have a backslash before them, and were read so. If that is right, try ${setting('escape', 'backslash')}.`;
      warn('QUOTE_GUESSED', message);
      return { ...dialect, escape: 'backslash' };
    }
  }
  if (!doubts.ofQuotes) return dialect;
  const message = say`The quotes from here on do not enclose whole cells, so they were read as text. If that is right, try ${setting('quote', 'none')}.`;
  warn('QUOTE_GUESSED', message);
  return { ...dialect, quote: 'none' };
}

/** Whether the cell at `column` has lines that would each be a whole row, if its quotes were text. */
export function swallowsRows(cells: readonly string[], column: number, delimiter: string): boolean {
  const cell = cells[column]!;
  if (!cell.includes(delimiter) || !/[\r\n]/.test(cell)) return false;
  const lines = [
    ...cells.slice(0, column).map(() => ''),
    cell,
    ...cells.slice(column + 1).map(() => ''),
  ].join(delimiter);
  const rows = lines.split(/[\r\n]+/).map((line) => line.split(delimiter));
  if (rows.some((row) => row.length !== cells.length)) return false;
  const first = [...cells.slice(0, column), ...rows[0]!.slice(column)];
  const last = [...rows.at(-1)!.slice(0, column + 1), ...cells.slice(column + 1)];
  if (first[column] === '' || last[column] === '') return false;
  const kinds = [first, last].map((row) => row.map((text) => kindOf(text.trim())));
  const hasLikeValues = kinds[0]!.some((kind, at) => isTyped(kind) && kind === kinds[1]![at]);
  const hasUnlikeValues = kinds[0]!.some((kind, at) => isTyped(kind) && kinds[1]![at] === 'text');
  if (delimiter === '\t' || hasLikeValues) return true;
  // The lines of an address have commas too.
  return !hasUnlikeValues && !cell.includes(`${delimiter} `) && (cells.length > 2 || rows.length > 2);
}
