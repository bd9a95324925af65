import { ConvertError } from '../../../core/convert-error.js';
import { describe, quote } from '../../../core/quote.js';
import { scalarText } from '../../../core/scalar-text.js';
import type { Warn } from '../../../core/warnings.js';
import { writeJson } from '../../json/write/write-json.js';

/** The text of a value that is neither a string nor a dict. `row` is its row's number, from 1. */
export function cellText(value: unknown, column: string, row: number, warn: Warn): string {
  const text = Array.isArray(value) ? writeJson(value, warn, '', column) : scalarText(value);
  if (text !== undefined) return text;
  const message = `Row ${row} has ${describe(value)} at ${quote(column)}, which CSV cannot hold. Turn it into a dict, a list or text first.`;
  throw new ConvertError('BAD_VALUE', message);
}
