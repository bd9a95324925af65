import { resolveIndent } from '../../core/check-options.js';
import { warnOfUnknownOptions } from '../../core/option-names.js';
import { createWarn } from '../../core/warnings.js';
import { JSON_OPTIONS, type JsonWriteOptions } from './options.js';
import { writeJson } from './write/write-json.js';

/**
 * Writes a value as JSON, a `bigint` digit for digit. What `JSON.stringify` would drop or empty, such as
 * a function or a `Map`, is an error that names its path.
 *
 * @example
 * stringifyJson({ id: 12345678901234567890n }); // '{"id":12345678901234567890}'
 */
export function stringifyJson(value: unknown, options: JsonWriteOptions = {}): string {
  const warn = createWarn(options.onWarning);
  warnOfUnknownOptions(options, warn, JSON_OPTIONS);
  return writeJson(value, warn, resolveIndent(options.indent));
}
