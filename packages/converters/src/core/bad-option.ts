import { ConvertError } from './convert-error.js';
import { describe } from './quote.js';

/** The error for an option whose value is not what `expected` describes. */
export function badOption(name: string, expected: string, value: unknown): ConvertError {
  return new ConvertError('BAD_OPTION', `\`${name}\` must be ${expected}, but it is ${describe(value)}.`);
}
