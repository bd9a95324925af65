import type { JsonValue } from '../../../core/json-value.js';
import { warnOfUnknownOptions } from '../../../core/option-names.js';
import type { Input } from '../../../core/options.js';
import { ReadContext } from '../../../core/read-context.js';
import type { Emit } from '../../../core/records.js';
import { SCHEMA_OPTIONS } from '../../../core/schema.js';
import { decodeInput } from '../../../text/decode-input.js';
import { JSON_OPTIONS, type JsonReadOptions } from '../options.js';
import { createJsonParser, type JsonLayout } from './json-parser.js';

/** Reads all the records of a whole text. */
export function readWhole(
  input: Input,
  layout: JsonLayout,
  options: JsonReadOptions,
  emit: Emit<JsonValue>,
  context = new ReadContext(options),
): void {
  warnOfUnknownOptions(options, context.warn, JSON_OPTIONS, SCHEMA_OPTIONS);
  const parser = createJsonParser(options, context, emit, {
    layout,
    isStream: false,
  });
  parser.write(decodeInput(input, context, options));
  parser.end();
}

/** Reads a whole text as one value. Several, which `wonky: 'auto'` allows, are a list. */
export function readWholeDocument(input: Input, options: JsonReadOptions, context?: ReadContext): JsonValue {
  const values: JsonValue[] = [];
  readWhole(input, 'document', options, (value) => values.push(value), context);
  return values.length === 1 ? values[0]! : values;
}
