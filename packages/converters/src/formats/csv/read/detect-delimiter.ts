import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import { isTyped, kindOf } from '../../../grid/find/kinds.js';
import type { CsvReadOptions } from '../options.js';
import { cellsOf, DELIMITERS, tableRows, type SampleRow } from './sample-rows.js';
import { isProse } from './spelling.js';

interface Candidate {
  delimiter: string;
  /** The index of the first row that holds the delimiter, and how many cells that gives it. */
  first: number;
  width: number;
  /** How many rows hold the delimiter, and how many of those have `width` cells. */
  holding: number;
  agreeing: number;
}

function assess(delimiter: string, rows: readonly string[]): Candidate {
  // A tab after another delimiter only lines the columns up.
  const split = (row: string): string[] =>
    (delimiter === '\t' ? row.replace(/[,;|]\t+/g, '') : row).split(delimiter);
  const widths = rows.map((row) => split(row).length);
  const first = widths.findIndex((width) => width > 1);
  const width = widths[first] ?? 1;
  const holding = widths.filter((other) => other > 1).length;
  return { delimiter, first, width, holding, agreeing: widths.filter((other) => other === width).length };
}

/** Whether every comma is a decimal comma or one of a sentence. */
function hasOnlyTextCommas(rows: readonly string[]): boolean {
  return !rows.some((row) => row.replace(/\d,(?=\d)|, /g, '').includes(','));
}

/** Whether the commas are those of titles and notes around a table that has this other delimiter. */
function standsAmongProse({ delimiter, first, holding }: Candidate, rows: readonly string[]): boolean {
  if (delimiter === ',' || holding < 2) return false;
  const start = rows.findIndex((row, at) => at >= first && row.includes(delimiter) && !row.includes(','));
  const width = rows[start]?.split(delimiter).length;
  if (start === -1 || rows[start + 1]?.split(delimiter).length !== width) return false;
  const around = rows.filter((row) => row.includes(',') && !row.includes(delimiter));
  return around.filter((row) => !isProse(row)).length <= 1;
}

/** Whether the rows that hold a delimiter are a table below a title, and not some cells of one column. */
function isTable(title: SampleRow, rows: readonly SampleRow[], delimiter: string): boolean {
  const kinds = rows
    .filter((row) => row.outline.includes(delimiter))
    .map((row) => cellsOf(row, delimiter).map(kindOf));
  if (kinds.length < 2) return false;
  if (kinds.filter(({ length }) => length > 2).length > 1) return true;
  const hasValues = kinds.some(
    (names, row) =>
      row + 1 < kinds.length &&
      names.some(
        (kind, at) => kind === 'text' && kinds.slice(row + 1, row + 4).every((below) => isTyped(below[at])),
      ),
  );
  return (
    hasValues || (/\S\s+\S/.test(title.text) && kinds.length > 2 && !rows[0]!.text.includes(`${delimiter} `))
  );
}

function chooseAmongEquals(equals: Candidate[], rows: readonly string[], warn: Warn): Candidate {
  const likely =
    equals.length > 1 && hasOnlyTextCommas(rows) ? equals.filter((one) => one.delimiter !== ',') : equals;
  // Tabs are the least likely to be text.
  const rank = (one: Candidate): number => (one.delimiter === '\t' ? Infinity : one.width);
  const [best, other] = likely.sort((a, b) => rank(b) - rank(a));
  if (other !== undefined) {
    const message = say`The cells were split at ${quote(best!.delimiter)}, but ${quote(other.delimiter)} fits too. To choose, try ${setting('delimiter', best!.delimiter)} or ${setting('delimiter', other.delimiter)}.`;
    warn('DELIMITER_GUESSED', message);
  }
  return best!;
}

/** Finds the delimiter that most rows hold. A table of one column has the comma, unless that is its decimal sign. */
export function detectDelimiter(
  sample: readonly SampleRow[],
  { columns, decimal }: CsvReadOptions,
  warn: Warn,
): string {
  const table = tableRows(sample);
  const rows = table.map((row) => row.outline);
  const fallback = decimal === ',' ? ';' : ',';

  let candidates = DELIMITERS.map((delimiter) => assess(delimiter, rows)).filter((one) => one.holding > 0);
  if (candidates.some((one) => standsAmongProse(one, rows)))
    candidates = candidates.filter((one) => one.delimiter !== ',');
  const fitting = candidates.filter((one) => one.first === 0 && one.width === columns?.length);
  if (fitting.length > 0) candidates = fitting;
  const compare = (a: Candidate, b: Candidate): number => b.holding - a.holding || b.agreeing - a.agreeing;
  const [leader] = candidates.sort(compare);
  if (leader === undefined || columns?.length === 1) return fallback;
  const equals = candidates.filter((one) => compare(one, leader) === 0);
  const { delimiter, first, holding } = chooseAmongEquals(equals, rows, warn);
  if (first === 0) return delimiter;

  // The first row lacks the delimiter: it is either a title, or the header of a single column.
  const inFirstRow = candidates.find((one) => one.first === 0);
  const last = rows.findLastIndex((row) => row.includes(delimiter));
  const followsGap = (index: number): boolean =>
    sample[sample.indexOf(table[index]!) - 1] !== table[index - 1];
  // Notes below the table, and titles between its preamble's pairs, need not hold it.
  const run = rows.slice(0, last + 1).findLastIndex((row) => !row.includes(delimiter)) + 1;
  const endsTable =
    last - run > 1 &&
    (last + 1 === rows.length || followsGap(last + 1)) &&
    (run === first || followsGap(run));
  const fillsTheRest = holding > (rows.length - first) * 0.75 || endsTable;
  const isBelowTitle =
    followsGap(first) ||
    (holding > 1 && inFirstRow) ||
    isTable(table[first - 1]!, table.slice(first), delimiter);
  if (fillsTheRest && isBelowTitle) return delimiter;
  if (inFirstRow) return inFirstRow.delimiter;
  if (fillsTheRest && holding > 1 && delimiter !== ',' && delimiter !== fallback) {
    const message = say`The first row has no ${quote(delimiter)}, unlike those below, so one column was read. If that row is a title, set ${setting('skipRows')} or try ${setting('delimiter', delimiter)}.`;
    warn('DELIMITER_GUESSED', message);
  }
  return fallback;
}
