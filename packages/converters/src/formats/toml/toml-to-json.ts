import type { JsonValue } from '../../core/json-value.js';
import { warnOfUnknownOptions } from '../../core/option-names.js';
import type { Input } from '../../core/options.js';
import { ReadContext } from '../../core/read-context.js';
import { TOML_OPTIONS, type TomlReadOptions } from './options.js';
import { tomlReader } from './read/read-toml.js';

/**
 * Reads TOML. Dates and times are text, and an integer too large for a `number` is a `bigint`.
 *
 * @example
 * tomlToJson('day = 2026-01-05\n[db]\nport = 5432\n'); // { day: '2026-01-05', db: { port: 5432 } }
 */
export function tomlToJson(input: Input, options: TomlReadOptions = {}): Record<string, JsonValue> {
  const context = new ReadContext(options);
  warnOfUnknownOptions(options, context.warn, TOML_OPTIONS);
  return tomlReader.document(input, { settings: options, isRoundTrip: false }, context) as Record<
    string,
    JsonValue
  >;
}
