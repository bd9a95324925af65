/** Any number of this many digits survives the way to a double and back. */
const SAFE_DIGITS = 15;
/** As many digits as a program prints to give a double exactly. */
const DOUBLE_DIGITS = 17;

/** The digits of a numeral, without its exponent and the zeros at either end. */
function significantDigits(numeral: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(numeral.split(/e/i)[0]!.replace('.', ''))?.[0] ?? '';
}

/** Whether `value` is written with the digits of the numeral that it was read from, apart from zeros at the ends. */
export function printsSameDigits(value: number, numeral: string): boolean {
  if (numeral.length <= SAFE_DIGITS && !/e/i.test(numeral)) return true;
  const printed = String(value);
  if (printed === numeral) return true;
  return Number.isFinite(value) && significantDigits(printed) === significantDigits(numeral);
}

/** Whether `value` has every digit of the numeral that it was read from, as 0.1 has those of `0.10000000000000001`. */
export function keepsDigits(value: number, numeral: string): boolean {
  if (printsSameDigits(value, numeral)) return true;
  const digits = significantDigits(numeral);
  if (!Number.isFinite(value) || digits.length > DOUBLE_DIGITS) return false;
  return digits === significantDigits(value.toPrecision(digits.length));
}
