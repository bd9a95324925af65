import { NINE, POINT, ZERO } from './chars.js';

// A double holds any number that has neither many digits nor a long exponent. These find the others.

const SHORTEST_RISKY_RUN = 16;

/** A double is printed with up to 17 significant digits, and a point may stand among them. */
const LONGEST_PRINTED_RUN = 18;

// Both patterns spell their repeats out, since V8 then skips ahead instead of trying every place.

const LONG_RUN = /* @__PURE__ */ new RegExp('[\\d.]'.repeat(SHORTEST_RISKY_RUN), 'g');

/** The lookahead passes over most hexadecimal ids. */
const LONG_EXPONENT = /[\d.][eE][+-]?\d\d\d+(?![\w"-])/g;

/** Where, from `start` on, the text may next hold a number with too many digits; -1 if nowhere. */
export function findManyDigits(text: string, start: number): number {
  LONG_RUN.lastIndex = start;
  while (LONG_RUN.test(text)) {
    const first = LONG_RUN.lastIndex - SHORTEST_RISKY_RUN;
    let end = LONG_RUN.lastIndex;
    while (end < text.length && isDigitOrPoint(text.charCodeAt(end))) end++;
    // After a quote or a letter, the digits are part of a string.
    if (hasManyDigits(text, first, end) && !/[\w"]/.test(text.charAt(first - 1))) return first;
    LONG_RUN.lastIndex = end;
  }
  return -1;
}

/** Where, from `start` on, the text may next hold a number with a three-digit exponent; -1 if nowhere. */
export function findLongExponent(text: string, start: number): number {
  LONG_EXPONENT.lastIndex = start;
  return LONG_EXPONENT.exec(text)?.index ?? -1;
}

/** Whether a run is longer than a printed double, in its leading zeros or after them, or has 16 digits before its point. */
function hasManyDigits(text: string, start: number, end: number): boolean {
  let significant = start;
  while (significant < end && text.charCodeAt(significant) <= ZERO) significant++;
  if (Math.max(end - significant, significant - start) > LONGEST_PRINTED_RUN) return true;
  for (let index = start; index < start + SHORTEST_RISKY_RUN; index++) {
    if (text.charCodeAt(index) === POINT) return false;
  }
  return true;
}

function isDigitOrPoint(char: number): boolean {
  return char <= NINE && (char >= ZERO || char === POINT);
}
