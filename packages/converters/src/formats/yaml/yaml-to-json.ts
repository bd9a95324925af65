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
import { YAML_OPTIONS, type YamlReadOptions } from './options.js';
import { readDocuments } from './read/read-documents.js';

/**
 * Reads YAML 1.2. Keys, dates and numerals with a leading zero stay text. Several documents give a list of them,
 * and an empty text gives `null`.
 *
 * @example
 * yamlToJson('country: no\nzip: 01234\nport: 80\n'); // { country: 'no', zip: '01234', port: 80 }
 */
export function yamlToJson<Output, Listener = unknown>(
  input: Input,
  options: YamlReadOptions & DocumentSchemaOptions<Output, Listener>,
): CheckedDocument<Output, Listener>;
export function yamlToJson(input: Input, options?: YamlReadOptions): JsonValue;
export function yamlToJson(input: Input, options: YamlReadOptions & Partial<SchemaOptions> = {}): unknown {
  const context = new ReadContext(options);
  warnOfUnknownOptions(options, context.warn, YAML_OPTIONS, SCHEMA_OPTIONS);
  return checkedDocument(options, () => {
    const documents = readDocuments(input, { encoding: options.encoding }, context).map((it) => it ?? null);
    return documents.length > 1 ? documents : (documents[0] ?? null);
  });
}
