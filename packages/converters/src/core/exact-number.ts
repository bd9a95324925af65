import { badOption } from './check-options.js';
import { keepsDigits, printsSameDigits } from './keeps-digits.js';
import { quote } from './quote.js';
import type { ReadContext } from './read-context.js';
import type { Warn } from './warnings.js';

const DECIMAL = /^(?:\+|(-))?(?=\.?\d)0*(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/;

/**
 * A decimal number whose digits a `number` would change. Sources give one with `exact: true`, and every writer
 * writes its digits.
 *
 * @example
 * stringifyJson([new ExactNumber('99999999999999.99')]); // '[99999999999999.99]'
 */
export class ExactNumber {
  // It has no property of its own, so that no path leads into it.
  readonly #text: string;

  constructor(numeral: string) {
    const [isDecimal, sign = '', whole, fraction, exponent = ''] = DECIMAL.exec(numeral) ?? [];
    if (!isDecimal) throw badOption('numeral', 'a decimal number', numeral);
    this.#text = `${sign}${whole || '0'}${fraction ? `.${fraction}` : ''}${exponent}`;
  }

  /** The digits, as JSON writes a number. */
  toString(): string {
    return this.#text;
  }

  /** The nearest `number`. */
  valueOf(): number {
    return Number(this.#text);
  }

  /** Lets `JSON.stringify` keep the digits too, though as text. */
  toJSON(): string {
    return this.#text;
  }
}

/** The `number` that is nearest to a numeral. It warns unless the numeral is that number, rounded. */
function nearestNumber(numeral: string, warn: Warn, line?: number): number {
  const value = Number(numeral);
  if (!keepsDigits(value, numeral)) {
    warn(
      'NUMBER_ROUNDED',
      () =>
        `A JavaScript number cannot hold ${quote(numeral)}, so it was read as ${value}. Put it in quotes to keep it.`,
      line,
    );
  }
  return value;
}

/** What a reader gives for a decimal numeral with a point or an exponent, such as `-1.5e3`. */
export function readDecimal(numeral: string, context: ReadContext, line?: number): number | ExactNumber {
  if (!context.isExact) return nearestNumber(numeral, context.warn, line);
  const value = Number(numeral);
  return printsSameDigits(value, numeral) ? value : new ExactNumber(numeral);
}

/** A float that will be written as one again, so that `1.0` does not become an integer, nor `3.10` lose its zero. */
export function spelledDecimal(numeral: string): number | ExactNumber {
  const value = Number(numeral);
  return String(value) === numeral ? value : new ExactNumber(numeral.replace(/\.(?!\d)/, '.0'));
}
