export const DELIMITERS = [',', ';', '\t', '|'] as const;

/** A row of the sample from which the delimiter and the header are found. */
export interface SampleRow {
  text: string;
  /** The text with each quoted cell blotted out, so that it can be split at any delimiter. */
  outline: string;
  /** The indexes in the sample of this row and of the next. */
  start: number;
  end: number;
}

/** Whether the commas of a row are those of a sentence, unlike those of the row `below`. */
export function isSentence(row: SampleRow, below: SampleRow): boolean {
  return row.outline.includes(', ') && !below.outline.includes(', ');
}

/** The index after the quoted cell that opens at `start`. */
function quotedEnd(sample: string, start: number): number {
  let end = start;
  while (sample[end] === '"') end = sample.indexOf('"', end + 1) + 1 || sample.length;
  return end;
}

/** Fills each quoted cell with quotes, or with no-break spaces if it is empty. */
function blotQuotedCells(sample: string, delimiters: readonly string[]): string {
  const escaped = delimiters.map((char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`).join('');
  const opening = new RegExp(`(?:^|[${escaped}\\r\\n])${delimiters.includes(' ') ? '' : ' *'}"`, 'g');
  let outline = '';
  while (opening.test(sample)) {
    const start = opening.lastIndex - 1;
    const length = quotedEnd(sample, start) - start;
    outline += sample.slice(outline.length, start) + (length === 2 ? '\xa0' : '"').repeat(length);
    opening.lastIndex = outline.length;
  }
  return outline + sample.slice(outline.length);
}

/** Cuts the sample into rows. Unless `delimiter` is known, a quoted cell may start after any of the usual ones. */
export function sampleRows(sample: string, delimiter: string | undefined): SampleRow[] {
  const outline = blotQuotedCells(sample, delimiter === undefined ? DELIMITERS : [delimiter]);
  return Array.from(
    outline.matchAll(/(?!$)([^\r\n]*)(?:\r\n?|\n|$)/g),
    ({ 0: line, 1: row = '', index }) => ({
      text: sample.slice(index, index + row.length),
      outline: row,
      start: index,
      end: index + line.length,
    }),
  );
}
