import { mayBeData } from '../../../grid/find/names-or-data.js';
import { mayHaveRareDelimiter } from '../read/rare-delimiters.js';
import { isSingleQuoted } from '../read/single-quotes.js';

/**
 * Whether a reader might take these names, above this first row, for data or for another dialect. A header that is
 * wholly in quotes is safe from that.
 */
export function isMisleading(names: readonly string[], firstRow: readonly string[]): boolean {
  if (names.some(isSingleQuoted)) return true;
  if (names.length === 1 && mayHaveRareDelimiter(`${names[0]}\n${firstRow[0] ?? ''}`)) return true;
  return mayBeData(names, firstRow);
}
