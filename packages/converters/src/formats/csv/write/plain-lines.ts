// The direct path: most rows have the columns as their keys, in order, and nothing to quote or escape.
import { scalarText } from '../../../core/scalar-text.js';

const isNested = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** Joins the values of a plain dict whose keys are the columns, unless it is blank or might be the header again. */
export function joinValues(
  record: unknown,
  columns: readonly string[],
  delimiter: string,
): string | undefined {
  if (typeof record !== 'object' || record === null || Object.getPrototypeOf(record) !== Object.prototype)
    return undefined;
  // `join` gives a flat string, which is quicker to test and to copy than the result of `+`.
  const cells = columns.slice();
  let count = 0;
  for (const name in record) {
    const value = (record as Record<string, unknown>)[name];
    const text = typeof value === 'string' ? value : isNested(value) ? undefined : scalarText(value);
    if (name !== columns[count] || text === undefined || (count === 0 && text === name)) return undefined;
    cells[count++] = text;
  }
  const line = cells.join(delimiter);
  return count === 0 || count < columns.length || line.length < count ? undefined : line;
}

/** The lines of the records from `start` to `end`, up to the first that has none or does not match `pattern`. */
export function plainLines(
  records: readonly unknown[],
  start: number,
  end: number,
  columns: readonly string[],
  delimiter: string,
  pattern: RegExp,
): string[] {
  const lines: string[] = [];
  for (let at = start; at < end; at++) {
    const line = joinValues(records[at], columns, delimiter);
    if (line === undefined || !pattern.test(line)) break;
    lines.push(line);
  }
  return lines;
}
