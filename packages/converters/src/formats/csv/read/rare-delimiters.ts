// Tables that no usual delimiter splits, and rows that end in one. The cases are in `dialects.test.ts`.
import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import { commonest, kindOf } from '../../../grid/find/kinds.js';
import type { Dialect } from './dialect.js';
import { cellsOf, sampleRows, tableRows, type SampleRow } from './sample-rows.js';

/** Those that hardly stand in text need no other sign. */
const CLEAR = ['\x1f', '\x01', '::', '~', '^', '¦', '§', '¬', '\uff0c'];
const UNCLEAR = [':', ' ', '=', '\\', '#', '*', '!'];
/** The share of rows that must agree. */
const MOST = 0.8;

export type Delimiting = Pick<Dialect, 'delimiter'> & Partial<Dialect>;

interface Judged {
  delimiter: string;
  rows: SampleRow[];
  isSure: boolean;
}

/** Whether words are written as one name is, such as `Product name`. */
function isPhrase([first = '', ...others]: readonly string[]): boolean {
  return /^\p{Lu}\p{Ll}/u.test(first) && others.every((word) => /^[\p{Ll}(]/u.test(word));
}

/** Whether a line is a single time, date, amount with its unit, address or path. */
function isOneValue({ text }: SampleRow): boolean {
  const kind = kindOf(text.trim());
  return (
    kind === 'date' ||
    (kind === 'number' && /[^-\d\s.,]/.test(text)) ||
    /^(?:\w+:\/\/|[A-Za-z]:\\)\S*$/.test(text)
  );
}

/** Spaces stand in names and sentences too, so it takes values or quotes to show that they part columns. */
function judgeSpaces(
  header: readonly string[],
  columns: readonly string[][],
  typed: number,
): boolean | undefined {
  const width = header.length;
  if (typed === width || header.every((cell) => /^".*"$/s.test(cell))) return true;
  if (isPhrase(header)) return typed > 1 ? false : undefined;
  if (typed > 0 && width > 2) return true;
  const rows = columns[0]!.length;
  const hasFixedWord = rows > 1 && columns.some((cells) => new Set(cells).size === 1);
  return !hasFixedWord && (typed > 0 || (width > 2 && rows > 2)) ? false : undefined;
}

/** Whether `delimiter` surely splits the rows, or only may. It gives `undefined` if it does not. */
function judge(rows: readonly SampleRow[], delimiter: string, share: number): boolean | undefined {
  const split = rows.map((row) => cellsOf(row, delimiter).filter((cell) => delimiter !== ' ' || cell !== ''));
  const width = commonest(split.map(({ length }) => length))!;
  const agreeing = split.filter(({ length }) => length === width);
  if (width < 2 || agreeing.length < Math.max(2, split.length * share)) return undefined;
  if (rows.slice(1).every(isOneValue)) return undefined;
  const [header, ...body] = agreeing as [string[], ...string[][]];
  const columns = header.map((_, at) => body.map((cells) => cells[at]!));
  const typed = columns.filter(
    (cells) => cells.every((cell) => kindOf(cell) !== 'text') && cells.some((cell) => /\d/.test(cell)),
  );
  if (header !== split[0]) {
    // The first row may be a title, or the name of a column of such values as phone numbers.
    const measured = typed.filter((cells) => cells.some((cell) => /^-?\d+\.\d/.test(cell)));
    return CLEAR.includes(delimiter) || measured.length > 1 ? false : undefined;
  }
  if (delimiter === ' ') return judgeSpaces(header, columns, typed.length);
  if (CLEAR.includes(delimiter)) return true;
  // Lines that all start alike, such as `user=ann role=dev`, are one kind of text.
  if (kindOf(header[0]!) === 'text' && columns[0]!.every((cell) => cell === header[0])) return undefined;
  return width > 2 || (delimiter === ':' && typed.length > 0);
}

function judgeAll(sample: string, quoteChar: string, share: number): Judged | undefined {
  const judged = [...CLEAR, ...UNCLEAR].flatMap((delimiter) => {
    if (!sample.includes(delimiter)) return [];
    const rows = tableRows(sampleRows(sample, delimiter, quoteChar));
    // A header in quotes is one name.
    const isSure = /^(["'])\1*$/.test(rows[0]?.outline ?? '"') ? undefined : judge(rows, delimiter, share);
    return isSure === undefined ? [] : [{ delimiter, rows, isSure }];
  });
  return judged.find(({ isSure }) => isSure) ?? judged[0];
}

/** Whether a reader might split these lines of one column. */
export function mayHaveRareDelimiter(sample: string): boolean {
  return judgeAll(sample, '"', MOST) !== undefined;
}

/** Finds a rare delimiter, for a sample whose first row has no usual one. Against a rival, every row must agree. */
export function findRareDelimiter(
  sample: string,
  quoteChar: string,
  hasRival: boolean,
  warn: Warn,
): Delimiting | undefined {
  const found = judgeAll(sample, quoteChar, hasRival ? 1 : MOST);
  if (found === undefined) return undefined;
  const { delimiter, rows, isSure } = found;
  const advice = setting('delimiter', delimiter);
  if (!isSure) {
    warn(
      'DELIMITER_GUESSED',
      say`The cells were not split at ${quote(delimiter)}, though most rows have it equally often. If it parts columns, try ${advice}.`,
    );
    return undefined;
  }
  const isAligned =
    delimiter === ' ' && rows.some(({ outline }) => /^ | {2}/.test(outline)) && !sample.includes('"');
  const message = isAligned
    ? say`The cells were split at runs of spaces. If that is wrong, set ${setting('delimiter')}.`
    : say`The cells were split at ${quote(delimiter)}. If that is right, try ${advice}.`;
  warn('DELIMITER_GUESSED', message);
  return isAligned ? { delimiter, isAligned, quote: 'none' } : { delimiter };
}

/** The semicolons that end every row of a table of commas, as a spreadsheet leaves them when it saves one again. */
export function findRowEnd(sample: readonly SampleRow[], warn: Warn): string | undefined {
  const rows = tableRows(sample).map(({ outline }) => outline);
  const rowEnd = /^[^;]*(;+)$/.exec(rows[0] ?? '')?.[1];
  if (rowEnd === undefined || rows.length < 2) return undefined;
  const width = rows[0]!.split(',').length;
  const ending = rows.filter(
    (row) => row.indexOf(';') === row.length - rowEnd.length && row.endsWith(rowEnd),
  );
  const fitting = ending.filter((row) => row.split(',').length === width);
  if (width < 2 || fitting.length < rows.length * MOST) return undefined;
  const message = say`Every row ends in ${quote(rowEnd)}, which was left out, and the cells were split at ",". If that is wrong, set ${setting('delimiter')}.`;
  warn('DELIMITER_GUESSED', message);
  return rowEnd;
}
