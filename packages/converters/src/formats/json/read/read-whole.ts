import type { JsonValue } from '../../../core/json-value.js';
import { warnOfUnknownOptions } from '../../../core/option-names.js';
import type { Input } from '../../../core/options.js';
import { ReadContext } from '../../../core/read-context.js';
import { decodeInput } from '../../../text/decode-input.js';
import { JSON_OPTIONS, type JsonReadOptions } from '../options.js';
import { createJsonParser, type JsonLayout } from './json-parser.js';

/** Reads all the records of a whole text. */
export function readWhole(
  input: Input,
  layout: JsonLayout,
  options: JsonReadOptions,
  context = new ReadContext(options),
): JsonValue[] {
  warnOfUnknownOptions(options, context.warn, JSON_OPTIONS);
  const values: JsonValue[] = [];
  const parser = createJsonParser(options, context, (value) => values.push(value), {
    layout,
    isStream: false,
  });
  parser.write(decodeInput(input, context, options));
  parser.end();
  return values;
}

/** Reads a whole text as one value. Several, which `wonky: 'auto'` allows, are a list. */
export function readWholeDocument(input: Input, options: JsonReadOptions, context?: ReadContext): JsonValue {
  const values = readWhole(input, 'document', options, context);
  return values.length === 1 ? values[0]! : values;
}
