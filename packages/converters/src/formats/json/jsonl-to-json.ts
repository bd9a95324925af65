import type { JsonValue } from '../../core/json-value.js';
import type { Input } from '../../core/options.js';
import { checkedRecords, type SchemaOptions } from '../../core/schema.js';
import type { JsonReadOptions } from './options.js';
import { readWhole } from './read/read-whole.js';

/**
 * Reads JSON Lines into a list of its values. Lines may end in LF, CRLF or CR, and blank ones are skipped.
 *
 * @example
 * jsonlToJson('{"n":1}\n{"n":2}\n'); // [{ n: 1 }, { n: 2 }]
 */
export function jsonlToJson<Output>(input: Input, options: JsonReadOptions & SchemaOptions<Output>): Output[];
export function jsonlToJson(input: Input, options?: JsonReadOptions): JsonValue[];
export function jsonlToJson(input: Input, options: JsonReadOptions & Partial<SchemaOptions> = {}): unknown[] {
  return checkedRecords(options, (emit) => readWhole(input, 'jsonl', options, emit));
}
