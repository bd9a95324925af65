import { ConvertError } from '../../../core/convert-error.js';
import { ExactNumber } from '../../../core/exact-number.js';
import { describe, quote } from '../../../core/quote.js';
import { scalarText } from '../../../core/scalar-text.js';
import type { Warn } from '../../../core/warnings.js';
import { writeJson } from '../../json/write/write-json.js';
import { escapeText } from '../escapes.js';
import { DAY_MS, parseMoment, serialOf } from '../serials.js';
import { STYLE, type StyleName } from './styles.js';

const MAX_TEXT_LENGTH = 32_767;
/** Excel keeps 15 digits of an integer. From 1e21 on, a `number` prints only the digits that it has. */
const LONG_INTEGERS = { from: 1e15, below: 1e21 };
const SHOWN_WITH_EXPONENT = 1e11;
/** Excel takes anything smaller for 0. */
const SMALLEST = 2.2250738585072014e-308;
const AFTER_9999 = 2_958_466;
const DATE_OR_TIME = /^(?:\d{4}-\d\d-|-?\d+:\d\d)/;
const CLOCK = /^(\d{2,6}):([0-5]\d):([0-5]\d(?:\.\d{1,3})?)$/;
const NEEDS_CARE = /^[\s=+\-@']|\n|\s$/;

/** A date or a time as it is stored. */
export class Serial {
  constructor(
    readonly days: number,
    readonly style: StyleName,
  ) {}
}

/** What a cell is written from. */
export type CellContent = string | number | boolean | Serial | null;

function dateSerial(ms: number, hasTime: boolean): Serial | undefined {
  const days = serialOf(ms);
  if (!(days >= 1 && days < AFTER_9999)) return undefined;
  return new Serial(days, ms % 1000 !== 0 ? 'milliseconds' : hasTime ? 'seconds' : 'date');
}

/** The serial of ISO text, unless it has a zone, or digits below the millisecond. */
function serialOfText(text: string): Serial | undefined {
  const clock = CLOCK.exec(text);
  if (!clock)
    return /\.\d{3}0*[1-9]/.test(text) ? undefined : dateSerial(parseMoment(text), text.includes('T'));
  const days = (Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(clock[3])) / 86_400;
  return new Serial(days, text.includes('.') ? 'exactDuration' : days < 1 ? 'time' : 'duration');
}

function isExactInExcel(value: number): boolean {
  const size = Math.abs(value);
  if (size < LONG_INTEGERS.from) return size >= SMALLEST || size === 0;
  return size >= LONG_INTEGERS.below && size !== Infinity;
}

/** Turns the values of one column into what a workbook can hold. */
export class ColumnValues {
  readonly #name: string;
  readonly #isDates: boolean;
  readonly #warn: Warn;

  constructor(name: string, isDates: boolean, warn: Warn) {
    this.#name = name;
    this.#isDates = isDates;
    this.#warn = warn;
  }

  /** `row` is the number of the value's row, from 1. */
  contentOf(value: unknown, row: number): CellContent {
    if (typeof value === 'string') {
      if (!this.#isDates || !DATE_OR_TIME.test(value)) return this.#checked(value, row);
      return serialOfText(value) ?? this.#asText(value, row, 'as a date');
    }
    if (typeof value === 'number') return isExactInExcel(value) ? value : this.#asText(String(value), row);
    if (typeof value === 'boolean') return value;
    if (value === null || value === undefined) return null;
    if (typeof value === 'bigint') {
      return Math.abs(Number(value)) < LONG_INTEGERS.from ? Number(value) : this.#asText(String(value), row);
    }
    if (value instanceof ExactNumber) return this.#asText(value.toString(), row);
    const text = Array.isArray(value) ? writeJson(value, this.#warn, '', this.#name) : scalarText(value);
    if (text === undefined) {
      const message = `Row ${row} has ${describe(value)} at ${quote(this.#name)}, which a workbook cannot hold. Turn it into a dict, a list or text first.`;
      throw new ConvertError('BAD_VALUE', message);
    }
    if (!(value instanceof Date)) return this.#checked(text, row);
    return (
      dateSerial(value.getTime(), value.getTime() % DAY_MS !== 0) ?? this.#asText(text, row, 'as a date')
    );
  }

  #asText(text: string, row: number, how = 'exactly'): string {
    this.#warn(
      'WRITTEN_AS_TEXT',
      () =>
        `Excel cannot hold ${quote(text)} in the column ${quote(this.#name)} ${how}, so it was written as text.`,
    );
    return this.#checked(text, row);
  }

  #checked(text: string, row: number): string {
    if (text.length <= MAX_TEXT_LENGTH) return text;
    const message = `${row === 0 ? 'The header' : `Row ${row}`} has ${text.length.toLocaleString('en-US')} characters at ${quote(this.#name)}, but a cell of Excel holds 32,767. Leave the column out, or write CSV.`;
    throw new ConvertError('BAD_VALUE', message);
  }
}

export function textCellXml(reference: string, text: string, style?: StyleName): string {
  const needsCare = NEEDS_CARE.test(text);
  const chosen = style ?? (!needsCare ? 'plain' : text.includes('\n') ? 'wrapped' : 'quoted');
  const tag = needsCare ? '<t xml:space="preserve">' : '<t>';
  return `<c r="${reference}"${STYLE[chosen]} t="inlineStr"><is>${tag}${escapeText(text)}</t></is></c>`;
}

export function cellXml(reference: string, content: CellContent): string {
  if (content === null) return '';
  if (typeof content === 'string') return textCellXml(reference, content);
  if (typeof content === 'boolean')
    return `<c r="${reference}"${STYLE.boolean} t="b"><v>${content ? 1 : 0}</v></c>`;
  if (content instanceof Serial)
    return `<c r="${reference}"${STYLE[content.style]}><v>${content.days}</v></c>`;
  const size = Math.abs(content);
  const isLong = size >= SHOWN_WITH_EXPONENT && size < LONG_INTEGERS.from && Number.isInteger(content);
  return `<c r="${reference}"${isLong ? STYLE.integer : ''}><v>${content}</v></c>`;
}
