export const DELIMITERS = [',', ';', '\t', '|'] as const;

/** A row of the sample from which the dialect is found. */
export interface SampleRow {
  text: string;
  /** The text with each quoted cell blotted out, so that it can be split at any delimiter. */
  outline: string;
}

/** The index after the quoted cell that opens at `start`. */
function quotedEnd(sample: string, start: number): number {
  const quote = sample[start]!;
  let end = start;
  while (sample[end] === quote) end = sample.indexOf(quote, end + 1) + 1 || sample.length;
  return end;
}

/** Fills each quoted cell with quotes, or with no-break spaces if it is empty. */
function blotQuotedCells(sample: string, delimiters: readonly string[], quote: string): string {
  const escaped = delimiters
    .map(
      (text) =>
        `\\u${text
          .charCodeAt(text.length - 1)
          .toString(16)
          .padStart(4, '0')}`,
    )
    .join('');
  const opening = new RegExp(`(?:^|[${escaped}\\r\\n])${delimiters.includes(' ') ? '' : ' *'}${quote}`, 'g');
  let outline = '';
  while (opening.test(sample)) {
    const start = opening.lastIndex - 1;
    const length = quotedEnd(sample, start) - start;
    outline += sample.slice(outline.length, start) + (length === 2 ? '\xa0' : quote).repeat(length);
    opening.lastIndex = outline.length;
  }
  return outline + sample.slice(outline.length);
}

/** Cuts the sample into rows. Unless `delimiter` is known, a quoted cell may start after any of the usual ones. */
export function sampleRows(sample: string, delimiter: string | undefined, quote = '"'): SampleRow[] {
  const delimiters = delimiter === undefined ? DELIMITERS : [delimiter];
  const outline = quote === 'none' ? sample : blotQuotedCells(sample, delimiters, quote);
  return Array.from(outline.matchAll(/(?!$)([^\r\n]*)(?:\r\n?|\n|$)/g), ({ 1: row = '', index }) => ({
    text: sample.slice(index, index + row.length),
    outline: row,
  }));
}

/** The rows that are neither blank nor comments, unless there are no others. */
export function tableRows(sample: readonly SampleRow[]): SampleRow[] {
  const filled = sample.filter((row) => row.outline.trim() !== '');
  const uncommented = filled.filter((row) => !/^#[^,;\t|]/.test(row.outline));
  return uncommented.length > 0 ? uncommented : filled;
}

/** The cells of a row as they are written, with their quotes but without outer spaces. */
export function cellsOf({ text, outline }: SampleRow, delimiter: string): string[] {
  let start = 0;
  return outline.split(delimiter).map(({ length }) => {
    const cell = text.slice(start, start + length);
    start += length + delimiter.length;
    return cell.trim();
  });
}
