import { ConvertError } from '../core/convert-error.js';
import { say, setting, type Message } from '../core/message.js';
import { describe, quote } from '../core/quote.js';

export const CORRECT_IT: Message = [`Correct it, or take the column out of `, setting('types'), '.'];

/** The error for a value that does not fit the type of its column. */
export function badCell(
  value: unknown,
  name: string,
  line: number | undefined,
  fault: Message,
): ConvertError {
  const subject = describe(value).replace(/^an? /, (article) => `A${article.slice(1)}`);
  return new ConvertError('BAD_CELL', say`${subject} in the column ${quote(name)} ${fault}`, { line });
}
