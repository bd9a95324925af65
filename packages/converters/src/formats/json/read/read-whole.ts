import type { Input } from '../../../core/options.js';
import { ReadContext } from '../../../core/read-context.js';
import { decodeInput } from '../../../text/decode-input.js';
import type { JsonReadOptions, JsonValue } from '../options.js';
import { createJsonParser, type JsonLayout } from './json-parser.js';

/** Reads all the records of a whole text. */
export function readWhole(input: Input, layout: JsonLayout, options: JsonReadOptions): JsonValue[] {
  const context = new ReadContext(options);
  const values: JsonValue[] = [];
  const parser = createJsonParser(options, context, (value) => values.push(value), {
    layout,
    isStream: false,
  });
  parser.write(decodeInput(input, context, options));
  parser.end();
  return values;
}
