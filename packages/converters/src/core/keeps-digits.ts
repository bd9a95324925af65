/** Any number of this many digits survives the way to a double and back. */
const SAFE_DIGITS = 15;
/** As many digits as a program prints to give a double exactly. */
const DOUBLE_DIGITS = 17;

/** The digits of a numeral, without its exponent and the zeros at either end. */
function significantDigits(numeral: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(numeral.split(/e/i)[0]!.replace('.', ''))?.[0] ?? '';
}

/** Whether `value` has every digit of the numeral that it was read from. */
export function keepsDigits(value: number, numeral: string): boolean {
  if (numeral.length <= SAFE_DIGITS && !/e/i.test(numeral)) return true;
  const digits = significantDigits(numeral);
  if (!Number.isFinite(value) || digits.length > DOUBLE_DIGITS) return false;
  if (value === 0) return digits === '';
  return (
    digits === significantDigits(String(value)) ||
    digits === significantDigits(value.toPrecision(digits.length))
  );
}
