export const DELIMITERS = [',', ';', '\t', '|'] as const;

/** A row of the sample from which the delimiter and the header are found. */
export interface SampleRow {
  text: string;
  /** The text with each quoted cell blotted out, so that it can be split at any delimiter. */
  outline: string;
  /** The index in the sample of the next row. */
  end: number;
}

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Cuts the sample into rows. Unless `delimiter` is known, a quoted cell may start after any of the usual ones. */
export function sampleRows(sample: string, delimiter: string | undefined): SampleRow[] {
  const before = (delimiter === undefined ? DELIMITERS : [delimiter]).map(escaped).join('');
  const padding = delimiter === ' ' ? '' : ' *';
  const quotedCell = new RegExp(`((?:^|[${before}\\r\\n])${padding})((?:"[^"]*(?:"|$))+)`, 'g');
  const outline = sample.replace(
    quotedCell,
    (_, start: string, cell: string) => start + (cell === '""' ? '\xa0\xa0' : '"'.repeat(cell.length)),
  );
  return Array.from(
    outline.matchAll(/(?!$)([^\r\n]*)(?:\r\n?|\n|$)/g),
    ({ 0: line, 1: row = '', index }) => ({
      text: sample.slice(index, index + row.length),
      outline: row,
      end: index + line.length,
    }),
  );
}
