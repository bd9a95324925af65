import { stringify } from '#csv-stringify';
import { ConvertError } from '../../../core/convert-error.js';
import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import { COMMENT } from '../../../grid/find/interruption.js';
import { USUAL_DELIMITERS } from '../options.js';
import { FORMULA_STARTS } from './formulas.js';

export interface LineStyle {
  delimiter: string;
  newline: string;
  quote: 'needed' | 'all' | 'none';
  /** The name of the setting that gave `quote`, for messages. */
  quoteSetting: string;
}

/** A row's cells, or its finished line. */
export type Line = readonly string[] | string;

/** Text that reads back only from quotes: it might be split, trimmed, or taken for a code fence. */
const NEEDS_QUOTES = /[",;\t|\r\n]|^\s|\s$|^```|^~~~/;
/** A first header that a reader would skip as a comment or as a `sep=` line. */
const LOOKS_SKIPPED = /^#|^sep=/i;
const ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

/** A pattern for wider rows would need too deep a stack. */
const MAX_PLAIN_WIDTH = 1000;

/** A pattern for a filled cell that needs no quotes and no escape, and has none of `stops`. */
export function plainCell(stops: string): string {
  return String.raw`(?:[^",;|\s#\x60~${FORMULA_STARTS}${stops}][^",;\t|\r\n${stops}]*(?<!\s)|-\d+(?:\.\d+)?)`;
}

/** Whether plain cells are only joined. */
export function joinsPlainCells({ delimiter, quote }: Pick<LineStyle, 'delimiter' | 'quote'>): boolean {
  return quote === 'needed' && delimiter.length === 1 && USUAL_DELIMITERS.includes(delimiter);
}

/** Matches the joined cells of a row if there are `width` of them, and none needs quotes or an escape. */
export function plainLinePattern(width: number, style: LineStyle): RegExp | undefined {
  if (!joinsPlainCells(style) || width > MAX_PLAIN_WIDTH) return undefined;
  const cell = `(?:${plainCell('')}|)`;
  return new RegExp(`^${cell}(?:[${style.delimiter}]${cell}){${width - 1}}$`);
}

function throughLibrary(
  rows: readonly (readonly string[])[],
  style: LineStyle,
  quoted = [NEEDS_QUOTES],
): string {
  const isAll = style.quote === 'all';
  return stringify(rows as string[][], {
    delimiter: style.delimiter,
    record_delimiter: style.newline,
    ...(isAll ? { quoted: true, quoted_empty: true } : { quoted_match: quoted }),
  });
}

function withoutQuotes(cells: readonly string[], { delimiter, quoteSetting }: LineStyle): string {
  const texts = cells.map((cell) => cell.replace(/[\t\n\r\\]/g, (char) => ESCAPES[char]!));
  const split = texts.findIndex((text) => text.includes(delimiter));
  if (split === -1) return texts.join(delimiter);
  const message = say`${quote(cells[split]!)} holds the delimiter ${quote(delimiter)}, so it cannot be written with ${setting(quoteSetting, 'none')}. Choose another delimiter, or try ${setting(quoteSetting, 'needed')}.`;
  throw new ConvertError('BAD_VALUE', message);
}

/** The line of a row that csv-stringify is not needed for. */
function joinDirectly(cells: readonly string[], style: LineStyle): string | undefined {
  const { delimiter } = style;
  if (style.quote === 'none') return withoutQuotes(cells, style);
  if (style.quote === 'all' || cells.some((cell) => NEEDS_QUOTES.test(cell) || cell.includes(delimiter)))
    return undefined;
  const [first = '', ...rest] = cells;
  // Bare delimiters would be read as a blank row, and `# …` alone as a comment.
  const looksSkipped =
    rest.every((cell) => cell === '') && (first === '' || (rest.length > 0 && COMMENT.test(first)));
  return looksSkipped ? `"${first}"${delimiter.repeat(rest.length)}` : cells.join(delimiter);
}

/** Writes rows as lines. A row that needs no quotes is joined directly, and csv-stringify writes the others. */
export function formatRows(rows: readonly Line[], style: LineStyle): string {
  const lines: string[] = [];
  let batch: (readonly string[])[] = [];
  const endBatch = (): void => {
    lines.push(throughLibrary(batch, style).slice(0, -style.newline.length));
    batch = [];
  };
  for (const row of rows) {
    const line = typeof row === 'string' ? row : joinDirectly(row, style);
    if (line === undefined) batch.push(row as string[]);
    else {
      if (batch.length > 0) endBatch();
      lines.push(line);
    }
  }
  if (batch.length > 0) endBatch();
  lines.push('');
  return lines.join(style.newline);
}

export function formatHeader(names: readonly string[], style: LineStyle): string {
  const [first = '', second] = names;
  const isSafe = style.quote === 'none' || !LOOKS_SKIPPED.test(first) || (first === '#' && Boolean(second));
  return isSafe ? formatRows([names], style) : throughLibrary([names], style, [NEEDS_QUOTES, LOOKS_SKIPPED]);
}

/** Adds `count` empty cells to each row of a text that `formatRows` wrote. */
export function widenRows(text: string, count: number, { delimiter, newline, quote }: LineStyle): string {
  if (count === 0) return text;
  const rowEnd = (quote === 'all' ? `${delimiter}""` : delimiter).repeat(count) + newline;
  const parts = quote === 'none' ? /\r\n?|\n/g : /"[^"]*"|\r\n?|\n/g;
  return text.replace(parts, (found) => (found === newline ? rowEnd : found));
}
