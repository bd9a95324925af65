import { quote } from '../../core/quote.js';
import type { Warn } from '../../core/warnings.js';

/** Gives each column a name of its own. A name that the header has is never given to another column. */
export function columnNames(header: readonly string[], warn: Warn, line: number): string[] {
  const taken = new Set(header);
  const seen = new Set<string>();
  const lastNumbers = new Map<string, number>();

  function numbered(base: string): string {
    let number = lastNumbers.get(base) ?? 1;
    let name = base;
    while (taken.has(name)) name = `${base}_${++number}`;
    lastNumbers.set(base, number);
    taken.add(name);
    return name;
  }

  return header.map((cell, index) => {
    if (cell === '') return numbered(`column_${index + 1}`);
    if (!seen.has(cell)) {
      seen.add(cell);
      return cell;
    }
    const name = numbered(cell);
    warn(
      'REPEATED_HEADER',
      () => `The header repeats ${quote(cell)}, so that column is named ${quote(name)}.`,
      line,
    );
    return name;
  });
}
