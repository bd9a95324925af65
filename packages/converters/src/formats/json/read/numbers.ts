import { readDecimal } from '../../../core/exact-number.js';
import { CLOSE_DICT, CLOSE_LIST, COMMA, MINUS, NINE, POINT, SPACE, ZERO } from './chars.js';
import type { Scanner } from './scanner.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const JSON5_DECIMAL = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const JSON5_HEX = /^[+-]?0[xX][\da-fA-F]+$/;

/** Up to this many digits make an exact integer, and one division by an exact power of ten rounds right. */
const MAX_SHORT_DIGITS = 15;

/** The fast path: reads a number of a few digits and perhaps a point, if a separator follows it at once. */
export function readShortNumber(scanner: Scanner): number | undefined {
  const { text } = scanner;
  const isNegative = text.charCodeAt(scanner.index) === MINUS;
  const start = isNegative ? scanner.index + 1 : scanner.index;
  const limit = Math.min(text.length, start + MAX_SHORT_DIGITS + 1);
  let digits = 0;
  // 0 until the point is met.
  let divisor = 0;
  for (let index = start; index < limit; index++) {
    const char = text.charCodeAt(index);
    if (char >= ZERO && char <= NINE) {
      const followsLeadingZero = digits === 0 && divisor === 0 && index > start;
      if (followsLeadingZero) break;
      digits = digits * 10 + (char - ZERO);
      divisor *= 10;
    } else if (index === start || divisor === 1) {
      break;
    } else if (char === POINT && divisor === 0) {
      divisor = 1;
    } else if (char === COMMA || char === CLOSE_DICT || char === CLOSE_LIST || char <= SPACE) {
      scanner.index = index;
      const size = divisor === 0 ? digits : digits / divisor;
      return isNegative ? -size : size;
    } else {
      break;
    }
  }
  return undefined;
}

/** The number that the word at the cursor stands for, or `undefined` if it is none. */
export function toNumber(word: string, scanner: Scanner): number | bigint | undefined {
  if (JSON_NUMBER.test(word)) return fromDecimal(word, scanner);
  const isHex = JSON5_HEX.test(word);
  if (!isHex && !JSON5_DECIMAL.test(word)) return undefined;
  scanner.tolerate('a number written as', word);
  return isHex ? fromHex(word) : fromDecimal(word, scanner);
}

function fromHex(word: string): number | bigint {
  const digits = word.replace(/^[+-]/, '');
  const size = Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
  return word.startsWith('-') ? -size : size;
}

function fromDecimal(word: string, { context, line }: Scanner): number | bigint {
  // Only sources ask for an `ExactNumber`, and their values are of no known type.
  if (/[.eE]/.test(word)) return readDecimal(word, context, line) as number;
  const value = Number(word);
  return Number.isSafeInteger(value) ? value : BigInt(word);
}
