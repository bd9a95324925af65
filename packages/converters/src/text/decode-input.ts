import { limitError } from '../core/limits.js';
import type { Input } from '../core/options.js';
import type { ReadContext } from '../core/read-context.js';
import { isBytes } from './bytes.js';
import { StreamDecoder, type DecodeOptions } from './stream-decoder.js';

/** Whether `text` takes more than `limit` bytes in UTF-8. Only a text near the limit is counted. */
function isLarger(text: string, limit: number): boolean {
  if (text.length * 3 <= limit) return false;
  let size = text.length;
  for (let at = 0; at < text.length && size <= limit; at++) {
    const unit = text.charCodeAt(at);
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    if (unit >= 0x80) size += unit < 0x800 || isSurrogate ? 1 : 2;
  }
  return size > limit;
}

/** Checks a whole input's type and size, and gives its text without a byte-order mark. */
export function decodeInput(input: Input, context: ReadContext, options: DecodeOptions = {}): string {
  const { limits } = context;
  const tooLarge = isBytes(input)
    ? input.length > limits.maxInputBytes
    : typeof input === 'string' && isLarger(input, limits.maxInputBytes);
  if (tooLarge) throw limitError('maxInputBytes', limits);
  const decoder = new StreamDecoder(context, options);
  const text = isBytes(input) ? decoder.end(input) : decoder.write(input);
  if (decoder.fault) throw decoder.fault;
  return text;
}
