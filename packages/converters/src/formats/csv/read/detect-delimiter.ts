import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import type { CsvReadOptions } from '../options.js';
import { DELIMITERS, isSentence, sampleRows, type SampleRow } from './sample-rows.js';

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
  const cellsOf = (row: string): string[] =>
    (delimiter === '\t' ? row.replace(/[,;|]\t+/g, '') : row).split(delimiter);
  const widths = rows.map((row) => cellsOf(row).length);
  const first = widths.findIndex((width) => width > 1);
  const width = widths[first] ?? 1;
  const holding = widths.filter((other) => other > 1).length;
  return { delimiter, first, width, holding, agreeing: widths.filter((other) => other === width).length };
}

/** Whether two lines are so clearly a header and a row that a slow stream need not wait for more. */
export function isPlainStart(sample: string, delimiter: string | undefined): boolean {
  const [header, row, ...more] = sampleRows(sample, delimiter);
  if (header === undefined || row === undefined || more.length > 0 || isSentence(header, row)) return false;
  const found =
    delimiter === undefined ? DELIMITERS.filter((char) => header.outline.includes(char)) : [delimiter];
  if (found.length !== 1) return false;
  const names = header.outline.split(found[0]!);
  const isNamed = names.length > 1 && names.every((name) => /^\s*[^#\s]/.test(name));
  return isNamed && row.outline.split(found[0]!).length === names.length;
}

/** Whether every comma is a decimal comma or one of a sentence. */
function hasOnlyTextCommas(rows: readonly string[]): boolean {
  return !rows.some((row) => row.replace(/\d,(?=\d)|, /g, '').includes(','));
}

function chooseAmongEquals(equals: Candidate[], rows: readonly string[], warn: Warn): Candidate {
  const likely =
    equals.length > 1 && hasOnlyTextCommas(rows) ? equals.filter((one) => one.delimiter !== ',') : equals;
  // Tabs are the least likely to be text.
  const rank = (one: Candidate): number => (one.delimiter === '\t' ? Infinity : one.width);
  const [best, other] = likely.sort((a, b) => rank(b) - rank(a));
  if (other !== undefined) {
    const message = say`The cells were split at ${quote(best!.delimiter)}, but ${quote(other.delimiter)} fits too. Set ${setting('delimiter')} to choose.`;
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
  const filled = sample.filter((row) => row.outline.trim() !== '');
  const uncommented = filled.filter((row) => !/^#[^,;\t|]/.test(row.outline));
  const table = uncommented.length > 0 ? uncommented : filled;
  const rows = table.map((row) => row.outline);
  const fallback = decimal === ',' ? ';' : ',';

  let candidates = DELIMITERS.map((delimiter) => assess(delimiter, rows)).filter((one) => one.holding > 0);
  const fitting = candidates.filter((one) => one.first === 0 && one.width === columns?.length);
  if (fitting.length > 0) candidates = fitting;
  const compare = (a: Candidate, b: Candidate): number => b.holding - a.holding || b.agreeing - a.agreeing;
  const [leader] = candidates.sort(compare);
  if (leader === undefined || columns?.length === 1) return fallback;
  const equals = candidates.filter((one) => compare(one, leader) === 0);
  const { delimiter, first, width, holding } = chooseAmongEquals(equals, rows, warn);
  if (first === 0) return delimiter;

  // The first row lacks the delimiter: it is either a title, or the header of a single column.
  const inFirstRow = candidates.find((one) => one.first === 0);
  const fillsTheRest = holding > (rows.length - first) * 0.75;
  const followsGap = sample[sample.indexOf(table[first]!) - 1] !== table[first - 1];
  if (fillsTheRest && (followsGap || (holding > 1 && (width > 2 || inFirstRow)))) return delimiter;
  if (inFirstRow) return inFirstRow.delimiter;
  if (fillsTheRest && holding > 1 && delimiter !== ',' && delimiter !== fallback) {
    const message = say`The first row has no ${quote(delimiter)}, unlike those below, so one column was read. If that row is a title, set ${setting('skipRows')}.`;
    warn('DELIMITER_GUESSED', message);
  }
  return fallback;
}
