import { resolveIndent } from '../../core/check-options.js';
import { createWarn } from '../../core/warnings.js';
import type { JsonWriteOptions } from './options.js';
import { writeJson } from './write/write-json.js';

/**
 * Writes a value as JSON, a `bigint` digit for digit. What `JSON.stringify` would drop or empty, such as
 * a function or a `Map`, is an error that names its path.
 *
 * @example
 * stringifyJson({ id: 12345678901234567890n }); // '{"id":12345678901234567890}'
 */
export function stringifyJson(value: unknown, options: JsonWriteOptions = {}): string {
  return writeJson(value, createWarn(options.onWarning), resolveIndent(options.indent));
}
