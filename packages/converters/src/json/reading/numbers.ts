import { quote } from '../../core/quote.js';
import { findLongExponent, findManyDigits } from './risky-numbers.js';
import type { Scanner } from './scanner.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const JSON5_DECIMAL = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const JSON5_HEX = /^[+-]?0[xX][\da-fA-F]+$/;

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
  const value = Number(word);
  if (findManyDigits(word, 0) === -1 && findLongExponent(word, 0) === -1) return value;
  if (!/[.eE]/.test(word)) return Number.isSafeInteger(value) ? value : BigInt(word);
  if (!holdsDigits(value, significantDigits(word))) {
    context.warn(
      'NUMBER_ROUNDED',
      () =>
        `A JavaScript number cannot hold ${quote(word)}, so it was read as ${value}. Put it in quotes to keep it.`,
      line,
    );
  }
  return value;
}

/** Whether printing the double, briefly or to as many places, gives these digits back. */
function holdsDigits(value: number, digits: string): boolean {
  if (!Number.isFinite(value)) return false;
  if (significantDigits(String(value)) === digits) return true;
  return digits.length <= 100 && significantDigits(value.toPrecision(digits.length)) === digits;
}

function significantDigits(number: string): string {
  const digits = number.replace(/[eE].*|[+.-]/g, '').replace(/^0+/, '');
  // A pattern for the zeros at the end would take quadratic time on a long run in the middle.
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}
