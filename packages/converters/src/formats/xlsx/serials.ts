// A workbook stores a date as a serial: the days since the end of 1899, with the time of day as a fraction.
import { twoDigits } from '../../grid/times.js';

export const DAY_MS = 86_400_000;
/** The serial of 1 January 1970. */
const UNIX_EPOCH = 25_569;
/** Excel takes 1900 for a leap year, and gives its 29 February this serial. Those before it are one day off. */
const LEAP_DAY = 60;
/** What to add to a serial of a workbook that counts from 1904. */
export const DAYS_TO_1904 = 1462;

/** What a number format makes of a serial. */
export type DateKind = 'date' | 'time' | 'duration';

/** Milliseconds as `09:30:00`, with as many hours as there are. */
export function clockText(ms: number): string {
  if (ms < 0) return `-${clockText(-ms)}`;
  const seconds = Math.floor(ms / 1000);
  const fraction = ms % 1000 === 0 ? '' : `.${String(ms % 1000).padStart(3, '0')}`;
  return `${twoDigits(Math.floor(seconds / 3600))}:${twoDigits(Math.floor(seconds / 60) % 60)}:${twoDigits(seconds % 60)}${fraction}`;
}

/** The ISO text of a day that is counted from 1970, unless it is beyond the years 1 to 9999. */
function dayText(day: number): string | undefined {
  const date = new Date(day * DAY_MS);
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) return undefined;
  return `${String(year).padStart(4, '0')}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

/** Milliseconds since 1970 as ISO text without a zone. Midnight is left out, as it is in any cell that holds only a date. */
export function momentText(ms: number, day = dayText(Math.floor(ms / DAY_MS))): string | undefined {
  const time = ms - Math.floor(ms / DAY_MS) * DAY_MS;
  return day === undefined || time === 0 ? day : `${day}T${clockText(time)}`;
}

/** The text of a serial, or `undefined` if it is too large to be a date. */
export function serialText(serial: number, kind: DateKind, is1904: boolean): string | undefined {
  const ms = Math.round(serial * DAY_MS);
  if (!Number.isSafeInteger(ms)) return undefined;
  const day = Math.floor(ms / DAY_MS);
  // Before its first day, a workbook that counts from 1900 has only times.
  if (kind === 'duration' || (kind === 'time' ? day <= 0 : day === 0 && !is1904)) return clockText(ms);
  if (day === LEAP_DAY && !is1904) return momentText(ms, '1900-02-29');
  const shift = is1904 ? DAYS_TO_1904 : day > 0 && day < LEAP_DAY ? 1 : 0;
  return momentText(ms + (shift - UNIX_EPOCH) * DAY_MS);
}

/** The serial of milliseconds since 1970. It is below 1 for a date before 1900. */
export function serialOf(ms: number): number {
  const since = ms + UNIX_EPOCH * DAY_MS;
  return (since < (LEAP_DAY + 1) * DAY_MS ? since - DAY_MS : since) / DAY_MS;
}

/** The milliseconds since 1970 of ISO text without a zone, or `NaN`. The date must exist. */
export function parseMoment(text: string): number {
  const [, day, time = '00:00', fraction = ''] =
    /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d)?)(\.\d+)?)?$/.exec(text) ?? [];
  const ms = Date.parse(`${day ?? ''}T${time}Z`);
  return dayText(Math.floor(ms / DAY_MS)) === day ? ms + Math.round(Number(`0${fraction}`) * 1000) : NaN;
}
