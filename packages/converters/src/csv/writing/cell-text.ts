import { ConvertError } from '../../core/convert-error.js';
import { describe, quote } from '../../core/quote.js';
import type { Warn } from '../../core/warnings.js';
import { writeJson } from '../../json/writing/write-json.js';

/** The text of a value that is neither a string nor a dict. `row` is its row's number, from 1. */
export function cellText(value: unknown, column: string, row: number, warn: Warn): string {
  if (Object.is(value, -0)) return '-0';
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return `${value}`;
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return writeJson(value, warn, '', column);
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  const what = value instanceof Date ? 'an invalid Date' : describe(value);
  const message = `Row ${row} has ${what} at ${quote(column)}, which CSV cannot hold. Turn it into text, a list or a dict first.`;
  throw new ConvertError('BAD_VALUE', message);
}
