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

const isEmpty = (cells: readonly string[]): boolean => cells.every((cell) => cell === '');

function needsQuotes(cells: readonly string[], delimiter: string): boolean {
  const isUsual = ',;\t|'.includes(delimiter);
  return cells.some((cell) => NEEDS_QUOTES.test(cell) || (!isUsual && cell.includes(delimiter)));
}

/** Writes rows as lines. A row that needs no quotes is joined directly, and csv-stringify writes the others. */
export function formatRows(rows: readonly string[][], style: LineStyle): string {
  let text = '';
  let batch: string[][] = [];
  const flush = (): void => {
    if (batch.length > 0) text += throughLibrary(batch, style, [NEEDS_QUOTES]);
    batch = [];
  };
  for (const cells of rows) {
    if (needsQuotes(cells, style.delimiter)) {
      batch.push(cells);
      continue;
    }
    flush();
    // Bare delimiters would be skipped as a blank row.
    text += isEmpty(cells)
      ? throughLibrary([cells], style, [/^$/])
      : cells.join(style.delimiter) + style.newline;
  }
  flush();
  return text;
}

export function formatHeader(names: string[], style: LineStyle): string {
  const [first = '', second] = names;
  const isSafe = !LOOKS_SKIPPED.test(first) || (first === '#' && Boolean(second));
  return isSafe ? formatRows([names], style) : throughLibrary([names], style, [NEEDS_QUOTES, LOOKS_SKIPPED]);
}
