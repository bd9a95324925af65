import { printsSameDigits } from '../../../core/keeps-digits.js';

// A double holds any number that has neither many digits nor a long exponent. These find the others.

const SHORTEST_RISKY_RUN = 16;

// Both patterns spell their repeats out, since V8 then skips ahead instead of trying every place.

const LONG_NUMBER = /* @__PURE__ */ new RegExp(
  `${'[\\d.]'.repeat(SHORTEST_RISKY_RUN)}[\\d.]*(?:[eE][+-]?\\d+)?`,
  'g',
);

/** The lookahead passes over most hexadecimal ids. */
const LONG_EXPONENT = /[\d.][eE][+-]?\d\d\d+(?![\w"-])/g;

/** Where, from `start` on, the text may next hold a number with too many digits; -1 if nowhere. */
export function findManyDigits(text: string, start: number): number {
  LONG_NUMBER.lastIndex = start;
  for (let match; (match = LONG_NUMBER.exec(text));) {
    // After a quote or a letter, the digits are part of a string.
    if (/[\w"]/.test(text.charAt(match.index - 1))) continue;
    const value = Number(match[0]);
    if (value > Number.MAX_SAFE_INTEGER || !printsSameDigits(value, match[0])) return match.index;
  }
  return -1;
}

/** Where, from `start` on, the text may next hold a number with a three-digit exponent; -1 if nowhere. */
export function findLongExponent(text: string, start: number): number {
  LONG_EXPONENT.lastIndex = start;
  return LONG_EXPONENT.exec(text)?.index ?? -1;
}
