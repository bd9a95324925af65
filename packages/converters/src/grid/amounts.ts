import { say, setting } from '../core/message.js';
import { quote } from '../core/quote.js';
import type { Warn } from '../core/warnings.js';
import { badCell, CORRECT_IT } from './bad-cell.js';
import { toNumeral, type Decimal } from './numbers.js';
import { plainCell } from './plain-cell.js';

interface WrittenAmount {
  /** The digits, with their separators. */
  digits: string;
  isNegative: boolean;
  currency: string;
}

const MAX_LENGTH = 200;
/** What stands before the digits, the digits, and the rest. The dot of `Rs.500` is no decimal sign. */
const PARTS = /^(\D*?)((?:(?<![\p{L}/])[.,])?\d(?:.*\d)?)(\D*)$/u;
/** `12,-` is twelve and no cents, not minus twelve. */
const NO_CENTS = /^[.,]-{1,2}/;
/** Spreadsheets show zero in an accounting format as a currency sign and a dash. */
const DASH_FOR_ZERO = /^(?:\p{Sc} *-|- +\p{Sc})$/u;
/** The signs and brackets that may stand around the digits, which are the `0`. */
const SIGNS = /^(?:\+?0|0\+|(-0|0-|\(0\)))$/;
/** A cent sign is left out, since it changes the unit. */
const CURRENCY_SIGN = /^(?![¢￠])(?:[A-Z]{0,3}\p{Sc}|\$[A-Z]{1,3})$/u;
const CURRENCY_WORD =
  /^(?:kr|[dns]kr|zł|zl|kč|kc|ft|lei|s?fr|rs|rp|rm|rmb|tl|kn|din|ksh|s\/|euros?|руб|р|грн|лв|円|元|원)\.?$/i;

let currencyCodes: Set<string> | undefined;

function isCode(text: string): boolean {
  return /^[A-Z]{3}$/.test(text) && (currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(text);
}

function isCurrency(text: string): boolean {
  return text === '' || text === 'R' || CURRENCY_SIGN.test(text) || CURRENCY_WORD.test(text) || isCode(text);
}

function parse(cell: string): WrittenAmount | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  const text = plainCell(cell);
  const parts = PARTS.exec(DASH_FOR_ZERO.test(text) ? text.replace('-', '0') : text);
  if (parts === null) return undefined;
  const around = `${parts[1]!}0${parts[3]!.replace(NO_CENTS, '')}`;
  const signs = SIGNS.exec(around.replace(/[^-+()0]/g, ''));
  const currencies = around.match(/[^-+()0\s]+/g) ?? [];
  // A sign may come with its code, as in `$5 USD`.
  const isOne = currencies.length < 2 || (currencies.length === 2 && currencies.filter(isCode).length === 1);
  if (signs === null || !isOne || !currencies.every(isCurrency)) return undefined;
  const currency = (currencies.length > 1 ? currencies.find(isCode) : currencies[0]) ?? '';
  return { digits: parts[2]!, isNegative: signs[1] !== undefined, currency };
}

/** The decimal sign of a column, if some of its first values fit only that one and none only the other. */
function settleDecimal(sample: readonly string[]): Decimal {
  const shown = new Set<Decimal>();
  for (const cell of sample) {
    const digits = parse(cell)?.digits ?? '';
    const fitting = (['.', ','] as const).filter((sign) => toNumeral(digits, sign) !== undefined);
    if (fitting.length === 1) shown.add(fitting[0]);
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** Whether `sign` is how the currency with this code is written at home. */
function isSignOf(sign: string, code: string): boolean {
  if (!isCode(code)) return false;
  const format = new Intl.NumberFormat('en', {
    style: 'currency',
    currency: code,
    currencyDisplay: 'narrowSymbol',
  });
  return sign.includes(format.formatToParts(0).find(({ type }) => type === 'currency')!.value);
}

/** Warns if a column has several currencies, since the numbers no longer tell them apart. */
function currencyWatcher(name: string, warn: Warn): (currency: string, line: number | undefined) => void {
  const seen = new Set<string>();
  return (currency, line) => {
    if (currency === '' || seen.has(currency)) return;
    const other = [...seen].find((each) => !isSignOf(each, currency) && !isSignOf(currency, each));
    seen.add(currency);
    if (other === undefined) return;
    const message = say`The column ${quote(name)} has amounts in ${quote(other)} and in ${quote(currency)}, and only their numbers are kept. To keep the currencies, take it out of ${setting('types')}.`;
    warn('MIXED_CURRENCIES', message, line);
  };
}

/** Reads the amounts of one column as numerals of JavaScript. Without a `decimal`, the `sample` settles `1,234`. */
export function amountReader(
  name: string,
  sample: readonly string[],
  decimal: Decimal,
  warn: Warn,
): (cell: string, line: number | undefined) => string {
  const usual = decimal ?? settleDecimal(sample);
  const watchCurrency = currencyWatcher(name, warn);

  function numeralOf(cell: string, digits: string, line: number | undefined): string {
    const settled = usual && toNumeral(digits, usual);
    if (settled !== undefined) return settled;
    const [point, comma] = [toNumeral(digits, '.'), toNumeral(digits, ',')];
    const numeral = point ?? comma;
    if (numeral === undefined) throw badCell(cell, name, line, say`is not an amount. ${CORRECT_IT}`);
    if (decimal !== undefined) {
      const fault = say`has another decimal sign than ${quote(decimal)}. Try ${setting('decimal', point ? '.' : ',')}.`;
      throw badCell(cell, name, line, fault);
    }
    if (numeral === (comma ?? point)) return numeral;
    const fault = say`can be two amounts, and the column does not show which. Try ${setting('decimal', '.')} for ${numeral}, or ${setting('decimal', ',')} for ${comma!}.`;
    throw badCell(cell, name, line, fault);
  }

  return (cell, line) => {
    const amount = parse(cell);
    const numeral = numeralOf(cell, amount?.digits ?? '', line);
    watchCurrency(amount!.currency, line);
    return amount!.isNegative && Number(numeral) !== 0 ? `-${numeral}` : numeral;
  };
}
