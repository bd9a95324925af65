import type { JsonValue } from '../../core/json-value.js';
import { warnOfUnknownOptions } from '../../core/option-names.js';
import type { Input } from '../../core/options.js';
import { ReadContext } from '../../core/read-context.js';
import {
  checkedDocument,
  SCHEMA_OPTIONS,
  type CheckedDocument,
  type DocumentSchemaOptions,
  type SchemaOptions,
} from '../../core/schema.js';
import { TOML_OPTIONS, type TomlReadOptions } from './options.js';
import { tomlReader } from './read/read-toml.js';

/**
 * Reads TOML. Dates and times are text, and an integer too large for a `number` is a `bigint`.
 *
 * @example
 * tomlToJson('day = 2026-01-05\n[db]\nport = 5432\n'); // { day: '2026-01-05', db: { port: 5432 } }
 */
export function tomlToJson<Output, Listener = unknown>(
  input: Input,
  options: TomlReadOptions & DocumentSchemaOptions<Output, Listener>,
): CheckedDocument<Output, Listener>;
export function tomlToJson(input: Input, options?: TomlReadOptions): Record<string, JsonValue>;
export function tomlToJson(input: Input, options: TomlReadOptions & Partial<SchemaOptions> = {}): unknown {
  const context = new ReadContext(options);
  warnOfUnknownOptions(options, context.warn, TOML_OPTIONS, SCHEMA_OPTIONS);
  return checkedDocument(options, () =>
    tomlReader.document(input, { settings: options, isRoundTrip: false }, context),
  );
}
