import { format } from 'numfmt';
import type { Cell } from '../../../grid/cells.js';
import { unescapeText } from '../escapes.js';
import {
  clockText,
  DAY_MS,
  DAYS_TO_1904,
  momentText,
  parseMoment,
  serialOf,
  serialText,
} from '../serials.js';
import { damaged } from './faults.js';
import { GENERAL, type NumberFormat } from './number-formats.js';
import { isTrue } from './read-xml.js';
import type { Lookups } from './workbook.js';

const NUMERAL = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?\s*$/;
const INTEGER = /^\s*[-+]?\d+\s*$/;
const ISO_TIME = /^T?(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?$/;
const ISO_DURATION = /^PT(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/;

/** The text that a format makes of a value, or `undefined` if numfmt cannot read the format. */
function formatted(code: string, value: string | number): string | undefined {
  try {
    return format(code, value);
  } catch {
    return undefined;
  }
}

/** Turns what a cell stores into its value. */
export class CellValues {
  /** If it is set, it collects the texts that dates and times were read as. */
  dates: Set<unknown> | undefined;
  readonly #lookups: Lookups;
  readonly #isShown: boolean;

  constructor(lookups: Lookups, isShown: boolean) {
    this.#lookups = lookups;
    this.#isShown = isShown;
  }

  /** `type` and `style` are the cell's attributes. It gives `undefined` for a shared string that does not exist. */
  stored(type: string | undefined, style: number, text: string): Cell | undefined {
    if (type === 'str' || type === 'inlineStr') return this.text(unescapeText(text), style);
    if (text === '') return null;
    if (type === 's') {
      const shared = this.#lookups.strings.get(Number(text));
      return shared === undefined ? undefined : this.text(shared, style);
    }
    if (type === 'e') return text;
    if (type === 'b') return this.#isShown ? String(isTrue(text.trim())).toUpperCase() : isTrue(text.trim());
    return type === 'd'
      ? this.#asDate(this.#isoDate(text, this.#format(style)))
      : this.#number(text, this.#format(style));
  }

  text(text: string, style: number): string {
    if (!this.#isShown || text === '') return text;
    // Padding that lines a column up is left out, so a format matters only if it has words of its own.
    const { code } = this.#format(style);
    return code.includes('@') ? (formatted(code.replace(/(?<!\\)[_*][^"]/g, ''), text) ?? text) : text;
  }

  #asDate<Text extends string | undefined>(text: Text): Text {
    if (text !== undefined) this.dates?.add(text);
    return text;
  }

  #format(style: number): NumberFormat {
    const { formats } = this.#lookups;
    // Without its style, a date would pass for a number.
    if (formats === undefined && style !== 0) throw damaged('its styles are missing');
    return formats?.[style] ?? GENERAL;
  }

  #number(text: string, { code, kind }: NumberFormat): Cell {
    const value = Number(text);
    if (!NUMERAL.test(text) || !Number.isFinite(value)) return text;
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER && INTEGER.test(text))
      return this.#isShown ? text : BigInt(text);
    const { is1904 } = this.#lookups;
    if (this.#isShown) {
      const shift = is1904 && kind === 'date' ? DAYS_TO_1904 : 0;
      const shown = formatted(code, value + shift)?.trim();
      if (shown !== undefined) return shown;
    }
    let read: string | undefined;
    if (kind === 'padded')
      read = Number.isSafeInteger(value) && value >= 0 ? formatted(code, value) : undefined;
    else if (kind !== 'number') read = this.#asDate(serialText(value, kind, is1904));
    return read ?? (this.#isShown ? String(value) : value);
  }

  /** Strict OOXML stores dates as ISO text. What is none of its usual forms stays as it is. */
  #isoDate(stored: string, { code, kind }: NumberFormat): string {
    const text = stored.trim().replace(/Z$/, '');
    const clock = ISO_TIME.exec(text) ?? ISO_DURATION.exec(text);
    const [hours, minutes, seconds] = [1, 2, 3].map((at) => Number(clock?.[at] ?? 0)) as [
      number,
      number,
      number,
    ];
    const ms = clock ? Math.round((hours * 3600 + minutes * 60 + seconds) * 1000) : parseMoment(text);
    if (Number.isNaN(ms)) return stored;
    const isDateFormat = kind !== 'number' && kind !== 'padded';
    const shown =
      this.#isShown && isDateFormat ? formatted(code, clock ? ms / DAY_MS : serialOf(ms)) : undefined;
    if (shown !== undefined) return shown.trim();
    if (clock) return clockText(ms);
    // A time alone is also stored as one on the day before the first.
    if ((kind === 'time' || kind === 'duration') && /^1899-12-3[01]T/.test(text))
      return clockText(((ms % DAY_MS) + DAY_MS) % DAY_MS);
    return momentText(ms) ?? stored;
  }
}
