import type { JsonValue } from '../../core/json-value.js';
import type { Input } from '../../core/options.js';
import {
  checkedDocument,
  type CheckedDocument,
  type DocumentSchemaOptions,
  type SchemaOptions,
} from '../../core/schema.js';
import type { JsonReadOptions } from './options.js';
import { readWholeDocument } from './read/read-whole.js';

/**
 * Reads a JSON document. An integer too large for a `number` is a `bigint`, and an error has its line
 * and column. With `wonky: 'auto'`, a text of several values gives the list of them.
 *
 * @example
 * parseJson('{"id": 12345678901234567890, "n": 2}'); // { id: 12345678901234567890n, n: 2 }
 */
export function parseJson<Output, Listener = unknown>(
  input: Input,
  options: JsonReadOptions & DocumentSchemaOptions<Output, Listener>,
): CheckedDocument<Output, Listener>;
export function parseJson(input: Input, options?: JsonReadOptions): JsonValue;
export function parseJson(input: Input, options: JsonReadOptions & Partial<SchemaOptions> = {}): unknown {
  return checkedDocument(options, () => readWholeDocument(input, options));
}
