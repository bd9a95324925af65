import { keepsDigits } from '../core/keeps-digits.js';

export type Decimal = '.' | ',' | undefined;

const PLAIN = {
  '.': /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/,
  ',': /^-?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:\.\d{3}){1,5})(?:,\d+)?$/,
};
const UNGROUPED = {
  '.': /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i,
  ',': /^[-+]?(?:\d+(?:,\d*)?|,\d+)(?:e[-+]?\d+)?$/i,
};
const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}([, \xa0\u2009\u202f'’])\d{3}(?:\1\d{3}){0,99}(?:\.\d+)?$/,
  ',': /^[-+]?[1-9]\d{0,2}([. \xa0\u2009\u202f'’])\d{3}(?:\1\d{3}){0,99}(?:,\d+)?$/,
};
/** Lakhs and crores, as in `12,34,567.50`. */
const INDIAN = /^[-+]?[1-9]\d?(,)(?:\d\d,){1,99}\d{3}(?:\.\d+)?$/;
/** A thousand times more in one country than in another. */
const AMBIGUOUS = /^[-+]?\d+,\d{3}$/;

/** The cell as JavaScript writes numbers, or `undefined` if it is no number. Thousands may be grouped. */
export function toNumeral(cell: string, decimal: Decimal): string | undefined {
  const sign = decimal ?? '.';
  const signed = cell.startsWith('\u2212') ? `-${cell.slice(1)}` : cell;
  if (UNGROUPED[sign].test(signed)) return sign === '.' ? signed : signed.replace(',', '.');
  const separator = (GROUPED[sign].exec(signed) ?? (sign === '.' ? INDIAN.exec(signed) : null))?.[1];
  if (separator === undefined || (decimal === undefined && AMBIGUOUS.test(signed))) return undefined;
  return signed.replaceAll(separator, '').replace(',', '.');
}

/** The number in a cell that can be nothing else: no code such as `007` or `2E3`, and no long identifier. */
export function toPlainNumber(cell: string, decimal: Decimal): number | undefined {
  if (!PLAIN[decimal ?? '.'].test(cell)) return undefined;
  const numeral = decimal === ',' ? cell.replaceAll('.', '').replace(',', '.') : cell;
  const value = Number(numeral);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && keepsDigits(value, numeral) ? value : undefined;
}
