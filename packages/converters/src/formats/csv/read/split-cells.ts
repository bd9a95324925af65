import { parse } from '#csv-parse';
import { maybeSpace } from './row-end-finder.js';

export interface Dialect {
  delimiter: string;
  trim: boolean;
}

/**
 * The direct path: puts the cells of a line that has no quote into `cells`, over those of the row above. A cell
 * that repeats the one above keeps its string. Both spare memory and the garbage collector's time.
 */
export function splitPlainRow(row: string, { delimiter, trim }: Dialect, cells: string[]): void {
  let count = 0;
  for (let start = 0; start <= row.length;) {
    let end = row.indexOf(delimiter, start);
    if (end === -1) end = row.length;
    const cell = row.slice(start, end);
    const isPadded =
      trim && end > start && (maybeSpace(row.charCodeAt(start)) || maybeSpace(row.charCodeAt(end - 1)));
    const text = isPadded ? cell.trim() : cell;
    if (text !== cells[count]) cells[count] = text;
    count++;
    start = end + 1;
  }
  if (count < cells.length) cells.length = count;
}

/** The cells of well-formed rows that have quotes. They come in batches, since each call of csv-parse is costly. */
export function splitQuotedRows(rows: readonly string[], { delimiter, trim }: Dialect): string[][] {
  const options = { delimiter, trim, record_delimiter: '\n', relax_quotes: true, relax_column_count: true };
  const text = rows.join('\n');
  if (!/\p{Surrogate}/u.test(text)) return parse(text, options);
  // csv-parse works in UTF-8, which would turn half of a surrogate pair into U+FFFD. So those travel by number.
  const hidden = text.replace(/[\p{Surrogate}\ufffd]/gu, (char) => `\ufffd${char.charCodeAt(0)}\ufffd`);
  const restore = (cell: string): string =>
    cell.replace(/\ufffd(\d+)\ufffd/g, (_, unit: string) => String.fromCharCode(Number(unit)));
  return parse(hidden, options).map((cells) => cells.map(restore));
}
