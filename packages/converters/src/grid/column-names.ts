import { createFreeNames } from '../core/free-names.js';
import { quote } from '../core/quote.js';
import type { Warn } from '../core/warnings.js';

/** Gives each column a name of its own. A name that the header has is never given to another column. */
export function columnNames(header: readonly string[], warn: Warn, line?: number): string[] {
  const freeName = createFreeNames(header);
  const seen = new Set<string>();
  return header.map((cell, index) => {
    if (cell === '') return freeName(`column_${index + 1}`);
    if (!seen.has(cell)) {
      seen.add(cell);
      return cell;
    }
    const name = freeName(cell);
    warn(
      'REPEATED_HEADER',
      () => `The header repeats ${quote(cell)}, so that column is named ${quote(name)}.`,
      line,
    );
    return name;
  });
}
