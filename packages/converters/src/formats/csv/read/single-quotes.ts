// Whether single quotes enclose cells. The cases are in `dialects.test.ts`.
import { commonest, kindOf } from '../../../grid/find/kinds.js';
import { cellsOf, sampleRows, tableRows, type SampleRow } from './sample-rows.js';

/** The share of text cells that must be in single quotes. */
const NEARLY_ALL = 0.9;

export const isSingleQuoted = (cell: string): boolean => /^'.*'$/s.test(cell);

/** Whether a cell of the sample might open with a single quote. */
export function mayHaveSingleQuotes(sample: string): boolean {
  return /(?:^|[,;|\s:])'/.test(sample);
}

function countAgreeing(rows: readonly SampleRow[], delimiter: string): number {
  const widths = rows.map(({ outline }) => outline.split(delimiter).length);
  const first = widths.find((width) => width > 1) ?? 1;
  return widths.filter((width) => width === first).length;
}

/** Gives `'quotes'` if single quotes enclose cells, and `'unsure'` if they seem to everywhere but in the header. */
export function judgeSingleQuotes(sample: string, delimiter: string): 'quotes' | 'unsure' | undefined {
  const rows = tableRows(sampleRows(sample, delimiter, "'"));
  const split = rows.map((row) => cellsOf(row, delimiter));
  const width = commonest(split.map(({ length }) => length));
  const [header = [], ...body] = split.filter(({ length }) => length === width);
  const all = [header, ...body].flat();
  const quoted = all.filter(isSingleQuoted);
  // An apostrophe, as in `'t Hooft`, opens a cell that it does not close.
  const opened = split.flat().filter((cell) => cell.startsWith("'") && !isSingleQuoted(cell));
  if (quoted.length === 0 || opened.length * 4 > quoted.length || all.some((cell) => cell.startsWith('"')))
    return undefined;

  const areQuoted = (cells: readonly string[]): boolean => {
    const texts = cells.filter((cell) => isSingleQuoted(cell) || kindOf(cell) === 'text');
    return texts.length > 0 && texts.filter(isSingleQuoted).length >= texts.length * NEARLY_ALL;
  };
  const agreeing = countAgreeing(rows, delimiter);
  const plain = tableRows(sampleRows(sample, delimiter));
  const mendsRows = agreeing >= rows.length * NEARLY_ALL && countAgreeing(plain, delimiter) < agreeing;
  const quotedNames = header.filter(isSingleQuoted).length;
  if (mendsRows || quotedNames > 1 || (quotedNames === 1 && areQuoted(all))) return 'quotes';
  // Programs quote ids so that a spreadsheet keeps their digits.
  const areIds = quoted.every((cell) => /^\S*\d\S*$/.test(cell));
  return !areIds && areQuoted(body.flat()) ? 'unsure' : undefined;
}
