export type Decimal = '.' | ',' | undefined;

/** Any number of this many digits survives the way to a double and back. */
const SAFE_DIGITS = 15;
/** As many digits as a program prints to give a double exactly. */
const DOUBLE_DIGITS = 17;

const PLAIN = {
  '.': /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/,
  ',': /^-?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:\.\d{3}){1,5})(?:,\d+)?$/,
};
const UNGROUPED = {
  '.': /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i,
  ',': /^[-+]?(?:\d+(?:,\d*)?|,\d+)(?:e[-+]?\d+)?$/i,
};
const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}([, \xa0\u202f'’])\d{3}(?:\1\d{3}){0,99}(?:\.\d+)?$/,
  ',': /^[-+]?[1-9]\d{0,2}([. \xa0\u202f'’])\d{3}(?:\1\d{3}){0,99}(?:,\d+)?$/,
};
/** A thousand times more in one country than in another. */
const AMBIGUOUS = /^[-+]?\d+,\d{3}$/;

/** The cell as JavaScript writes numbers, or `undefined` if it is no number. Thousands may be grouped. */
export function toNumeral(cell: string, decimal: Decimal): string | undefined {
  const sign = decimal ?? '.';
  const signed = cell.startsWith('\u2212') ? `-${cell.slice(1)}` : cell;
  if (UNGROUPED[sign].test(signed)) return sign === '.' ? signed : signed.replace(',', '.');
  const separator = GROUPED[sign].exec(signed)?.[1];
  if (separator === undefined || (decimal === undefined && AMBIGUOUS.test(signed))) return undefined;
  return signed.replaceAll(separator, '').replace(',', '.');
}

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

/** The number in a cell that can be nothing else: no code such as `007` or `2E3`, and no long identifier. */
export function toPlainNumber(cell: string, decimal: Decimal): number | undefined {
  if (!PLAIN[decimal ?? '.'].test(cell)) return undefined;
  const numeral = decimal === ',' ? cell.replaceAll('.', '').replace(',', '.') : cell;
  const value = Number(numeral);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && keepsDigits(value, numeral) ? value : undefined;
}
