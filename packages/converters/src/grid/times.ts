/** A time of day, with what leads up to it and its zone. */
const TIME =
  /(?:(?<=\d)t|(?<=\d{4}):|(?<![\d:]))(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.? ?m\b\.?)?| ?([ap])\.?m\b\.?)(?![\d:])(?: uhr)?(?: ?(z\b|(?:utc|gmt)? ?[-+]\d{1,2}(?::?\d\d)?\b|[a-z]{3,4}(?=(?: \d{4})?$)))?/;
/** ISO's form without separators, as in `20260105T143000Z`. */
const PACKED = /^(\d{8})t?(\d\d)(\d\d)(\d\d)(?!\d)/;
/** Finnish, Danish and Italian times have dots. */
const DOTTED = /(?<=\d{4}(?:,| klo| kl\.?)? )(\d{1,2})\.(\d\d)(?:\.(\d\d))?$/;
const OFFSET = /([-+])(\d{1,2}?):?(\d\d)?$/;
const MAX_OFFSET_HOURS = 14;

/** Hours from UTC. Names that stand for several zones, such as CST, IST and BST, are left out. */
const ZONES = new Map(
  Object.entries({
    ...{ hst: -10, akst: -9, akdt: -8, pst: -8, pdt: -7, mst: -7, mdt: -6, cdt: -5, est: -5, edt: -4 },
    ...{ wet: 0, west: 1, cet: 1, mez: 1, cest: 2, mesz: 2, eet: 2, sast: 2, eest: 3, msk: 3 },
    ...{ hkt: 8, sgt: 8, awst: 8, jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  }),
);

export function twoDigits(value: number | string): string {
  return String(value).padStart(2, '0');
}

function isoZone(zone: string): string | undefined {
  if (zone === 'z' || zone === 'utc' || zone === 'gmt') return 'Z';
  const named = ZONES.get(zone);
  if (named !== undefined) return `${named < 0 ? '-' : '+'}${twoDigits(Math.abs(named))}:00`;
  const [, sign, hours = '', minutes = '00'] = /[-+]\d\d?$/.test(zone)
    ? /([-+])(\d+)/.exec(zone)!
    : (OFFSET.exec(zone) ?? []);
  if (sign === undefined || Number(hours) > MAX_OFFSET_HOURS || Number(minutes) > 59) return undefined;
  return `${sign}${twoDigits(hours)}:${minutes}`;
}

function isoClock([, hours, minutes = '00', seconds = '00', fraction, ...rest]: string[]):
  string | undefined {
  const half = rest[0] ?? rest[1];
  const given = Number(hours);
  if (given > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const hour = half ? (given % 12) + (half === 'p' ? 12 : 0) : given;
  return `T${twoDigits(hour)}:${minutes}:${seconds}${fraction ? `.${fraction}` : ''}`;
}

/**
 * Takes the time out of a date in lower case. `time` is ISO text from the `T` on, or empty if there is none.
 * Gives `undefined` for an impossible time, and the name of a zone that is not known.
 */
export function splitTime(given: string): { day: string; time: string } | { zone: string } | undefined {
  const text = given
    .replace(PACKED, '$1 $2:$3:$4')
    .replace(DOTTED, (time) => time.replaceAll('.', ':'))
    // JavaScript names the zone once more, in brackets.
    .replace(/(?<=[-+]\d{4}) \([^()]*\)$/, '');
  const match = TIME.exec(text);
  if (match === null) return { day: text, time: '' };
  const clock = isoClock(match);
  if (clock === undefined) return undefined;
  const name = match[7];
  const zone = name === undefined ? '' : isoZone(name);
  if (zone === undefined) return { zone: name!.toUpperCase() };
  return {
    day: `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`,
    time: clock + zone,
  };
}
