import type { JsonValue } from '../../core/json-value.js';
import type { Input } from '../../core/options.js';
import type { CheckedDocument, DocumentSchemaOptions } from '../../core/schema.js';
import type { WonkyJsonOptions } from './options.js';
import { parseJson } from './parse-json.js';

/**
 * Reads JSON5, Python's printed values and JSON typed by hand. It runs no code, and a document that is
 * cut off is an error.
 *
 * @example
 * wonkyJsonToJson("{size: (3, 4), 'sold': False,}"); // { size: [3, 4], sold: false }
 */
export function wonkyJsonToJson<Output, Listener = unknown>(
  input: Input,
  options: WonkyJsonOptions & DocumentSchemaOptions<Output, Listener>,
): CheckedDocument<Output, Listener>;
export function wonkyJsonToJson(input: Input, options?: WonkyJsonOptions): JsonValue;
export function wonkyJsonToJson(input: Input, options: WonkyJsonOptions = {}): unknown {
  return parseJson(input, { ...options, wonky: true });
}
