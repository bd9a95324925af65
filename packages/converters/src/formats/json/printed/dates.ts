// The dates and times of Python, as ISO 8601 text. Each function gives `undefined` for arguments that make no sense.

/** A time zone. For a wall-clock time it gives the seconds ahead of UTC, or `undefined` if the text does not say. */
export class Zone {
  constructor(readonly offsetAt: (wallClockMs: number, isSecondPass: boolean) => number | undefined) {}
}

export class Duration {
  constructor(readonly seconds: number) {}
}

const DAY_MS = 86_400_000;

export function fixedZone(seconds: unknown): Zone | undefined {
  if (seconds instanceof Duration) return fixedZone(seconds.seconds);
  const isValid = Number.isInteger(seconds) && Math.abs(seconds as number) < DAY_MS / 1000;
  return isValid ? new Zone(() => seconds as number) : undefined;
}

/** Making a format takes far longer than using one. */
const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** A zone such as `Europe/Oslo`, by the rules that this runtime has for it. */
export function namedZone(name: unknown): Zone | undefined {
  if (typeof name !== 'string') return undefined;
  const timeZone = name.toLowerCase();
  try {
    if (!formats.has(timeZone))
      formats.set(timeZone, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }));
  } catch {
    return undefined;
  }
  const offsetAt = (ms: number): number => {
    const [, sign, clock = '0'] = /GMT(?:(.)([\d:]+))?/.exec(formats.get(timeZone)!.format(ms))!;
    return secondsOf(clock) * (sign === undefined || sign === '+' ? 1 : -1);
  };
  return new Zone((wallClockMs, isSecondPass) => {
    // A time without a date has no offset in such a zone.
    if (Number.isNaN(wallClockMs)) return undefined;
    const before = offsetAt(wallClockMs - DAY_MS);
    const after = offsetAt(wallClockMs + DAY_MS);
    if (before === after) return before;
    const fitting = [before, after].filter((offset) => offsetAt(wallClockMs - offset * 1000) === offset);
    // Where the clocks change, a time happens twice or never, and Python's `fold` chooses.
    return fitting.length === 1 ? fitting[0] : isSecondPass ? after : before;
  });
}

function secondsOf(clock: string): number {
  const [hours, minutes = 0, seconds = 0] = clock.split(':').map(Number);
  return hours! * 3600 + minutes * 60 + seconds;
}

/** A zone that is printed without a call, such as `<UTC>` or `<DstTzInfo 'Europe/Oslo' CET+1:00:00 STD>`. */
export function printedZone(text: string): Zone | undefined {
  if (/^(?:<UTC>|(?:datetime\.)?timezone\.utc|datetime\.UTC)$/.test(text)) return fixedZone(0);
  const [, isBehind, clock] = /^<DstTzInfo .*?(-1 day, )?(\d+:\d\d:\d\d) (?:STD|DST)>$/.exec(text) ?? [];
  if (clock !== undefined) return fixedZone(secondsOf(clock) - (isBehind ? DAY_MS / 1000 : 0));
  return namedZone(/^<StaticTzInfo '(.*)'>$/.exec(text)?.[1]);
}

const pad = (number: number, length = 2): string => String(number).padStart(length, '0');
const isBelow = (value: unknown, end: number): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < end;

export function isoDate([year, month, day]: unknown[]): string | undefined {
  if (!isBelow(year, 10_000) || !isBelow(month, 13) || !isBelow(day, 32)) return undefined;
  const text = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
  return new Date(text).getUTCDate() === day ? text : undefined;
}

/** As Python's `isoformat` writes a time. The offset of a named zone depends on the `date`. */
export function isoTime(parts: unknown[], date?: string): string | undefined {
  const [hour = 0, minute = 0, second = 0, microsecond = 0, zone = null, fold = 0] = parts;
  if (!isBelow(hour, 24) || !isBelow(minute, 60) || !isBelow(second, 60) || !isBelow(microsecond, 1e6))
    return undefined;
  const clock = `${pad(hour)}:${pad(minute)}:${pad(second)}`;
  const text = microsecond === 0 ? clock : `${clock}.${pad(microsecond, 6)}`;
  if (zone === null) return text;
  if (!(zone instanceof Zone)) return undefined;
  const wallClockMs = Date.parse(`${date}T${clock}Z`);
  const offset = zone.offsetAt(wallClockMs, fold === 1);
  return offset === undefined ? text : text + isoOffset(offset);
}

export function isoDateTime(parts: unknown[]): string | undefined {
  const date = isoDate(parts);
  const time = date && isoTime(parts.slice(3), date);
  return time && `${date}T${time}`;
}

function isoOffset(offset: number): string {
  const size = Math.abs(offset);
  const seconds = size % 60 === 0 ? '' : `:${pad(size % 60)}`;
  return `${offset < 0 ? '-' : '+'}${pad(Math.floor(size / 3600))}:${pad(Math.floor(size / 60) % 60)}${seconds}`;
}

/** Mends what pandas prints, such as `2026-01-05 10:30:00+0100`. */
export function isoOfText([text, zone = null]: unknown[]): string | undefined {
  if (typeof text !== 'string' || !/^[+-]?\d{4,}-\d\d/.test(text)) return undefined;
  const iso = text.replace(/(?<=\d) (?=\d)/, 'T').replace(/(?<=T.*[+-]\d\d)(?=\d\d$)/, ':');
  return zone === null || /T.*[+Z-]/.test(iso) ? iso : undefined;
}
