import { say, setting } from '../core/message.js';
import { quote } from '../core/quote.js';
import type { Warn } from '../core/warnings.js';
import { badCell, CORRECT_IT } from './bad-cell.js';
import { isWeekday, monthOf } from './calendar-words.js';
import type { DateOrder } from './options.js';
import { plainCell } from './plain-cell.js';
import { splitTime, twoDigits } from './times.js';

/** The numbers of a date as they stand in the cell. */
type Fields = [string, string, string];

interface WrittenDate {
  fields: Fields;
  /** Set if the cell shows its order itself, by a month's name or a long year in front. */
  order?: DateOrder;
  time: string;
}

export const DATE_ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];

const MAX_LENGTH = 100;
/** As in POSIX, a year of two digits is in the 1900s from here on. */
const CENTURY_PIVOT = 69;
/** Spreadsheets start the 1900s here already. */
const DOUBTFUL_YEARS_FROM = 30;
const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const NUMERIC = /^(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})$/;
const SEPARATORS = /^[\p{L}\p{M}\d ,./'’-]*$/u;
/** Endings of ordinals, and the small words that languages put between the parts of a date. */
const FILLER = /^(?:st|nd|rd|th|er|º|of|the|at|de|del|den|um|à|om|kl|klo|г|года|р|r|[年月日년월일])$/;

/** A date of only digits, such as `20260105` or `05012026`. No month is 19 or 20, so the two cannot be confused. */
function unpack(digits: string): string[] {
  const match =
    /^((?:19|20)\d\d)([01]\d)(\d\d)$/.exec(digits) ?? /^(\d\d)(\d\d)((?:19|20)?\d\d)$/.exec(digits);
  return match?.slice(1) ?? [];
}

function withMonthName(
  tokens: string[],
  given: DateOrder | undefined,
): Omit<WrittenDate, 'time'> | undefined {
  const at = tokens.findIndex((token) => !/^\d/.test(token));
  const month = monthOf(tokens[at]!);
  const numbers = tokens.filter((token) => /^\d/.test(token));
  if (month === undefined || numbers.length !== 2) return undefined;
  const [first, last] = numbers as [string, string];
  const isYearFirst = first.length === 4 || (at === 1 && given === 'ymd' && last.length < 4);
  return { fields: [first, String(month), last], order: isYearFirst ? 'ymd' : 'dmy' };
}

function fieldsOf(day: string, given: DateOrder | undefined): Omit<WrittenDate, 'time'> | undefined {
  if (!SEPARATORS.test(day)) return undefined;
  let tokens = (day.replace('-feira', '').match(/\d+|[\p{L}\p{M}]+/gu) ?? []).filter(
    (token) => !FILLER.test(token),
  );
  if (tokens.length === 4 && isWeekday(tokens[0]!)) tokens.shift();
  else if (tokens.length === 4 && /^\D/.test(tokens[3]!) && isWeekday(tokens[3]!)) tokens.pop();
  else if (tokens.length === 1) tokens = unpack(tokens[0]!);
  if (tokens.length !== 3) return undefined;
  if (tokens.some((token) => /^\D/.test(token))) return withMonthName(tokens, given);
  return { fields: tokens as Fields };
}

/** Takes a cell apart, or gives the name of a zone in it that is not known. */
function parse(cell: string, given: DateOrder | undefined): WrittenDate | { zone: string } | undefined {
  const numeric = NUMERIC.exec(cell);
  let date: WrittenDate | undefined;
  if (numeric) date = { fields: [numeric[1]!, numeric[3]!, numeric[4]!], time: '' };
  else if (cell.length <= MAX_LENGTH) {
    const split = splitTime(plainCell(cell).toLowerCase());
    if (split === undefined || 'zone' in split) return split;
    const found = fieldsOf(split.day, given);
    date = found && { ...found, time: split.time };
  }
  if (date?.fields[0].length === 4) date.order = 'ymd';
  return date;
}

/** The day as ISO text, if there is such a day when the fields are read in this order. */
function isoDay([first, second, third]: Fields, order: DateOrder): string | undefined {
  const [y, m, d] =
    order === 'ymd'
      ? [first, second, third]
      : order === 'dmy'
        ? [third, second, first]
        : [third, first, second];
  if ((y.length !== 2 && y.length !== 4) || m.length > 2 || d.length > 2) return undefined;
  const fullYear = y.length === 4 ? y : `${Number(y) < CENTURY_PIVOT ? 20 : 19}${y}`;
  const [year, month, day] = [Number(fullYear), Number(m), Number(d)];
  const isLeapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = (MONTH_DAYS[month - 1] ?? 0) + Number(isLeapDay);
  return day >= 1 && day <= length ? `${fullYear}-${twoDigits(month)}-${twoDigits(day)}` : undefined;
}

/** The orders that fit a column's first values, and the value that last ruled one out. */
function settleOrders(sample: readonly string[]): { orders: readonly DateOrder[]; witness?: string } {
  let settled: ReturnType<typeof settleOrders> = { orders: DATE_ORDERS };
  for (const cell of sample) {
    const date = parse(cell, undefined);
    if (date === undefined || 'zone' in date || date.order) continue;
    const orders = settled.orders.filter((order) => isoDay(date.fields, order));
    if (orders.length > 0 && orders.length < settled.orders.length) settled = { orders, witness: cell };
    if (settled.orders.length === 1) break;
  }
  return settled;
}

/** Reads the dates of one column as ISO text. Without a `dateOrder`, the `sample` must rule out all others. */
export function dateReader(
  name: string,
  sample: readonly string[],
  dateOrder: DateOrder | undefined,
  warn: Warn,
): (cell: string, line: number | undefined) => string {
  const { orders, witness } = dateOrder ? { orders: [dateOrder], witness: undefined } : settleOrders(sample);

  function misfit(cell: string, { fields, order }: WrittenDate, line: number | undefined): Error {
    const other = order ? undefined : DATE_ORDERS.find((each) => isoDay(fields, each));
    if (other === undefined) return badCell(cell, name, line, say`is no day of the calendar. ${CORRECT_IT}`);
    const fault = witness
      ? say`has day, month and year in another order than ${quote(witness)} above it. ${CORRECT_IT}`
      : say`is no date in the order ${orders[0]!}. Try ${setting('dateOrder', other)}.`;
    return badCell(cell, name, line, fault);
  }

  function ambiguous(cell: string, { fields }: WrittenDate, line: number | undefined): Error {
    const tries = orders
      .filter((order) => isoDay(fields, order))
      .map((order) => say`${setting('dateOrder', order)} for ${isoDay(fields, order)!}`)
      .reduce((all, next) => say`${all}, or ${next}`);
    return badCell(
      cell,
      name,
      line,
      say`can be several days, and the column does not show which. Try ${tries}.`,
    );
  }

  return (cell, line) => {
    const date = parse(cell, dateOrder);
    if (date === undefined) throw badCell(cell, name, line, say`is not a date. ${CORRECT_IT}`);
    if ('zone' in date) {
      const fault = say`has ${quote(date.zone)}, which is not the name of exactly one time zone. ${CORRECT_IT}`;
      throw badCell(cell, name, line, fault);
    }
    let day: string | undefined;
    for (const order of date.order ? [date.order] : orders) {
      const reading = isoDay(date.fields, order);
      if (day !== undefined && reading !== undefined && reading !== day) throw ambiguous(cell, date, line);
      day ??= reading;
    }
    if (day === undefined) throw misfit(cell, date, line);
    const year = day.slice(0, 4);
    if (Number(year) >= 2000 + DOUBTFUL_YEARS_FROM && !date.fields.includes(year)) {
      const message = (): string =>
        `${quote(cell)} in the column ${quote(name)} was read as a day in ${year}, but may be one in ${Number(year) - 100}. Only four digits can tell.`;
      warn('CENTURY_GUESSED', message, line);
    }
    return day + date.time;
  };
}
