import { printsSameDigits } from '../../../core/keeps-digits.js';
import { COLON, NINE, OPEN_LIST, POINT, QUOTE, ZERO } from './chars.js';
import { isPrintedDouble } from './printed-double.js';

// A double holds any number that has neither many digits nor a long exponent. These find the others.

const SHORTEST_RISKY_RUN = 16;

// Both patterns spell their repeats out, since V8 then skips ahead instead of trying every place.

const LONG_RUN = /* @__PURE__ */ new RegExp('[\\d.]'.repeat(SHORTEST_RISKY_RUN), 'g');
const EXPONENT = /[eE][+-]?\d+/y;

/** The lookahead passes over most hexadecimal ids. */
const LONG_EXPONENT = /[\d.][eE][+-]?\d\d\d+(?![\w"-])/g;

/** Where, from `start` on, the text may next hold a number with too many digits; -1 if nowhere. */
export function findManyDigits(text: string, start: number): number {
  LONG_RUN.lastIndex = start;
  while (LONG_RUN.test(text)) {
    const first = LONG_RUN.lastIndex - SHORTEST_RISKY_RUN;
    let end = LONG_RUN.lastIndex;
    while (end < text.length && isDigitOrPoint(text.charCodeAt(end))) end++;
    if (!isInString(text.charCodeAt(first - 1)) && !isExact(text, first, end)) return first;
    LONG_RUN.lastIndex = end;
  }
  return -1;
}

/** Where, from `start` on, the text may next hold a number with a three-digit exponent; -1 if nowhere. */
export function findLongExponent(text: string, start: number): number {
  LONG_EXPONENT.lastIndex = start;
  return LONG_EXPONENT.exec(text)?.index ?? -1;
}

/** Whether `JSON.parse` gives all that there is to the number whose digits run from `start` to `end`. */
function isExact(text: string, start: number, end: number): boolean {
  EXPONENT.lastIndex = end;
  const hasExponent = text.charCodeAt(end) > NINE && EXPONENT.test(text);
  if (!hasExponent && isPrintedDouble(text, start, end)) return true;
  const numeral = text.slice(start, hasExponent ? EXPONENT.lastIndex : end);
  const value = Number(numeral);
  return value <= Number.MAX_SAFE_INTEGER && printsSameDigits(value, numeral);
}

/** Digits after a quote or a letter are part of a string. */
function isInString(before: number): boolean {
  return (
    before === QUOTE || (before > COLON && before !== OPEN_LIST && /\w/.test(String.fromCharCode(before)))
  );
}

function isDigitOrPoint(char: number): boolean {
  return char <= NINE && (char >= ZERO || char === POINT);
}
