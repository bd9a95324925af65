import { NINE, POINT, ZERO } from './chars.js';

// A double holds any number that has neither many digits nor a long exponent. These find the others.

const SHORTEST_RISKY_RUN = 16;

/** 16 digits before the point, 18 significant digits, or a long run of zeros. Not in a string's first word. */
const MANY_DIGITS = /(?<![\w"])(?:\d{16}|[0.]{0,20}[1-9][\d.]{18}|[0.]{20})/y;

/** The lookahead passes over most hexadecimal ids. Three `\d` are searched for much faster than `\d{3}`. */
const LONG_EXPONENT = /[\d.][eE][+-]?\d\d\d+(?![\w"-])/g;

/** Where, from `start` on, the text may next hold a number with too many digits; -1 if nowhere. */
export function findManyDigits(text: string, start: number): number {
  // Looking at every 16th character meets each such run, several times faster than a pattern would.
  for (let index = start + SHORTEST_RISKY_RUN - 1; index < text.length; index += SHORTEST_RISKY_RUN) {
    if (!isDigitOrPoint(text.charCodeAt(index))) continue;
    let first = index;
    while (first > start && isDigitOrPoint(text.charCodeAt(first - 1))) first--;
    while (index < text.length && isDigitOrPoint(text.charCodeAt(index))) index++;
    if (index - first < SHORTEST_RISKY_RUN) continue;
    MANY_DIGITS.lastIndex = first;
    if (MANY_DIGITS.test(text)) return first;
  }
  return -1;
}

/** Where, from `start` on, the text may next hold a number with a three-digit exponent; -1 if nowhere. */
export function findLongExponent(text: string, start: number): number {
  LONG_EXPONENT.lastIndex = start;
  return LONG_EXPONENT.exec(text)?.index ?? -1;
}

function isDigitOrPoint(char: number): boolean {
  return char <= NINE && (char >= ZERO || char === POINT);
}
