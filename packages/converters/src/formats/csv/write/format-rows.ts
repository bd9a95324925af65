import { stringify } from '#csv-stringify';

export interface LineStyle {
  delimiter: string;
  newline: string;
}

/** Text that reads back only from quotes: it might be split, trimmed, or taken for a code fence. */
const NEEDS_QUOTES = /[",;\t|\r\n]|^\s|\s$|^```|^~~~/;
/** A first header that a reader would skip as a comment or as a `sep=` line. */
const LOOKS_SKIPPED = /^#|^sep=/i;

function throughLibrary(rows: readonly string[][], style: LineStyle, quoted: RegExp[]): string {
  return stringify(rows as string[][], {
    delimiter: style.delimiter,
    record_delimiter: style.newline,
    quoted_match: quoted,
  });
}

/** Bare delimiters would be skipped as a blank row, so the first cell of such a row is quoted. */
const isEmpty = (cells: readonly string[]): boolean => cells.every((cell) => cell === '');

/** Writes rows as lines. A row that needs no quotes is joined directly, and csv-stringify writes the others. */
export function formatRows(rows: readonly string[][], style: LineStyle): string {
  const { delimiter, newline } = style;
  const isUsual = ',;\t|'.includes(delimiter);
  const needsQuotes = (cell: string): boolean =>
    NEEDS_QUOTES.test(cell) || (!isUsual && cell.includes(delimiter));
  const parts: string[] = [];
  let batch: string[][] = [];
  for (const cells of rows) {
    if (cells.some(needsQuotes)) {
      batch.push(cells);
      continue;
    }
    if (batch.length > 0) {
      parts.push(throughLibrary(batch, style, [NEEDS_QUOTES]));
      batch = [];
    }
    parts.push((isEmpty(cells) ? '""' : '') + cells.join(delimiter) + newline);
  }
  if (batch.length > 0) parts.push(throughLibrary(batch, style, [NEEDS_QUOTES]));
  return parts.join('');
}

export function formatHeader(names: string[], style: LineStyle): string {
  const [first = '', second] = names;
  const isSafe = !LOOKS_SKIPPED.test(first) || (first === '#' && Boolean(second));
  return isSafe ? formatRows([names], style) : throughLibrary([names], style, [NEEDS_QUOTES, LOOKS_SKIPPED]);
}

/** Adds `count` empty cells to each row of a text that `formatRows` wrote. */
export function widenRows(text: string, count: number, { delimiter, newline }: LineStyle): string {
  if (count === 0) return text;
  const rowEnd = delimiter.repeat(count) + newline;
  return text.replace(/"[^"]*"|\r\n?|\n/g, (found) => (found === newline ? rowEnd : found));
}
