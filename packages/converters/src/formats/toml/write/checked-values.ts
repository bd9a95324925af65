import { ConvertError } from '../../../core/convert-error.js';
import type { Folder, Place } from '../../../core/fold-value.js';
import { mayJumpAhead } from '../../../core/key-order.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import { TomlDate } from '../toml-date.js';

/** Text that smol-toml writes as it is, as it does the ISO text of any `Date`. */
class Verbatim extends Date {
  readonly #text: string;

  constructor(text: string) {
    super(0);
    this.#text = text;
  }

  override toISOString(): string {
    return this.#text;
  }
}

/** The floats of which smol-toml would lose the sign, or print digits that they do not have. */
function float(value: number): Verbatim | undefined {
  if (Object.is(value, -0)) return new Verbatim('-0.0');
  return Number.isInteger(value) && !Number.isSafeInteger(value)
    ? new Verbatim(value.toExponential())
    : undefined;
}

function wellFormed(text: string, place: Place): string {
  if (!/\p{Surrogate}/u.test(text)) return text;
  const message = `The text ${quote(text)}${place()} has half of a surrogate pair, which TOML cannot hold. Remove it, or write JSON.`;
  throw new ConvertError('BAD_VALUE', message);
}

/** Turns values into what smol-toml writes exactly, and says what TOML cannot hold. */
export function checkedValues(warn: Warn): Folder<unknown> {
  function integer(value: bigint, place: Place): bigint | string {
    if (BigInt.asIntN(64, value) === value) return value;
    warn(
      'WRITTEN_AS_TEXT',
      () => `The integer${place()} needs more than TOML's 64 bits, so it was written as text.`,
    );
    return String(value);
  }

  function leaveOut(place: Place, isItem: boolean): undefined {
    if (isItem)
      warn(
        'NULL_ITEM_LEFT_OUT',
        () => `TOML has no null, so the item${place()} was left out, and later items moved up.`,
      );
    else warn('NULL_LEFT_OUT', () => `TOML has no null, so the value${place()} was left out.`);
  }

  return {
    title: 'TOML',
    special(value) {
      if (value instanceof TomlDate) return new Verbatim(value.toString());
      // TOML has four digits for a year. Any other date is written as text.
      const year = value instanceof Date ? value.getUTCFullYear() : NaN;
      return year >= 0 && year <= 9999 ? value : undefined;
    },
    scalar(value, place, isItem) {
      if (value === null) return leaveOut(place, isItem);
      if (typeof value === 'string') return wellFormed(value, place);
      if (typeof value === 'bigint') return integer(value, place);
      if (typeof value === 'number') return float(value) ?? value;
      if (typeof value === 'boolean') return value;
      const numeral = value.toString();
      return /[.e]/i.test(numeral) ? new Verbatim(numeral) : integer(BigInt(numeral), place);
    },
    list: (items) => items,
    dict(entries, _source, place) {
      const keys = entries.map(([key]) => wellFormed(key, place));
      const dict = Object.fromEntries(entries);
      return keys.some(mayJumpAhead) ? new Proxy(dict, { ownKeys: () => keys }) : dict;
    },
  };
}
