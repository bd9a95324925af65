import { ConvertError } from '../../core/convert-error.js';
import { isIterable } from '../../core/is-iterable.js';
import { warnOfUnknownOptions } from '../../core/option-names.js';
import type { WriteOptions } from '../../core/options.js';
import { describe } from '../../core/quote.js';
import { createWarn } from '../../core/warnings.js';
import { JSON_OPTIONS } from './options.js';
import { createJsonlWriter } from './write/json-writers.js';

/**
 * Writes each value as `stringifyJson` does, on a line of its own.
 *
 * @example
 * jsonToJsonl([{ n: 1 }, { n: 2 }]); // '{"n":1}\n{"n":2}\n'
 */
export function jsonToJsonl(values: Iterable<unknown> & object, options: WriteOptions = {}): string {
  if (!isIterable(values)) {
    throw new ConvertError(
      'BAD_VALUE',
      `JSON Lines is written from a list of values, not from ${describe(values)}.`,
    );
  }
  const warn = createWarn(options.onWarning);
  warnOfUnknownOptions(options, warn, JSON_OPTIONS);
  const writer = createJsonlWriter(warn);
  let text = '';
  for (const value of values) text += writer.write(value);
  return text;
}
