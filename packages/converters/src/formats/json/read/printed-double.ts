import { POINT, ZERO } from './chars.js';

// Measurements and scores are mostly doubles that a program printed, with 16 or 17 digits. To parse and print each of
// them again would take several times as long as `JSON.parse` does. A little exact arithmetic clears nearly all.

/** These are the powers that a double holds exactly. */
const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const LOW_DIGITS = 8;
/** Closer calls than this are left undecided. */
const MARGIN = 1e-6;
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The first 26 bits of a number, so that products of such halves are exact (Dekker, 1971). */
function upperHalf(value: number): number {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}

/** What rounding takes from `a * b`. */
function productError(a: number, b: number): number {
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/** Whether a run of digits and points is surely a fraction that JavaScript would print with the same digits. */
export function isPrintedDouble(text: string, start: number, end: number): boolean {
  let high = 0;
  let low = 0;
  let scale: number | undefined;
  let lowScale = 1;
  for (let index = start; index < end; index++) {
    const char = text.charCodeAt(index);
    if (char === POINT) {
      if (scale !== undefined || (scale = POWERS_OF_TEN[end - index - 1]) === undefined) return false;
    } else if (index < end - LOW_DIGITS) {
      high = high * 10 + (char - ZERO);
    } else {
      low = low * 10 + (char - ZERO);
      lowScale *= 10;
    }
  }
  high *= lowScale;
  if (scale === undefined || scale === 1 || high < 1e14 || high >= 1e17) return false;

  const near = (high + low) / scale;
  bits.setFloat64(0, near);
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  const powerOfTwo = bits.getFloat64(0);
  // At a power of two, the gap between doubles changes.
  if (near < powerOfTwo * (1 + MARGIN) || near > powerOfTwo * (2 - MARGIN) || near > 2 ** 52) return false;

  // In units of the last digit: the gap between doubles, and how far the nearest one is above the numeral.
  const gap = powerOfTwo * Number.EPSILON * scale;
  let offset = near * scale - high - low + productError(near, scale);
  offset -= gap * Math.round(offset / gap);
  const aboveTen = (low % 10) + offset;
  const hasNoShorterForm = Math.min(Math.abs(aboveTen), 10 - aboveTen) > gap / 2 + MARGIN;
  return hasNoShorterForm && Math.abs(offset) < Math.min(0.5, gap / 2) - MARGIN;
}
