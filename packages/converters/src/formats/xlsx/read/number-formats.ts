import { getFormatFromId } from 'numfmt';
import type { DateKind } from '../serials.js';
import { attributeOf, type PartHandler } from './read-xml.js';

export interface NumberFormat {
  code: string;
  /** `'padded'` is a format that gives a whole number leading zeros. */
  kind: DateKind | 'padded' | 'number';
}

export const GENERAL: NumberFormat = { code: 'General', kind: 'number' };

/** numfmt knows the built-in formats up to here, the East Asian ones among them. */
const LAST_KNOWN_ID = 58;
/** The built-in Thai dates and times, from 71 on, in Western letters. */
const FIRST_THAI_DATE_ID = 71;
const THAI_DATES = [
  'd/m/yyyy',
  'd-mmm-yy',
  'd-mmm',
  'mmm-yy',
  'h:mm',
  'h:mm:ss',
  'd/m/yyyy h:mm',
  'mm:ss',
  '[h]:mm:ss',
  'mm:ss.0',
  'd/m/yy',
];

/** Quoted and escaped text, fillers, colours and locales, and words whose letters are no date's. */
const NO_FIELD = /"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|General|AM\/PM|A\/P/gi;
/** Zeros, with the signs that group the digits of a code or a phone number. */
const PADDED = /^(?:\[[^\]]*\])*(?=[^0;]*0[^0;]*0)(?:0|[-() ]|\\[-()./ +0]|"[-()./ +0]*")+(?:;|$)/;

function kindOf(code: string): NumberFormat['kind'] {
  if (PADDED.test(code)) return 'padded';
  const fields = code.replace(NO_FIELD, '').replace(/(s\]?)[.,]0+/gi, '$1');
  if (fields.includes('[')) return 'duration';
  const [first] = fields.split(';') as [string];
  if (/[0#?]/.test(first)) return 'number';
  const hasTime = /[hs]/i.test(first);
  // `e`, `g` and `b` are eras and their years, and `aaa` is a weekday. Beside hours or seconds, `m` is minutes.
  if (/[dyegb]|aaa|mmm/i.test(first) || (!hasTime && /m/i.test(first))) return 'date';
  return hasTime ? 'time' : 'number';
}

function builtIn(id: number): string {
  return id <= LAST_KNOWN_ID ? getFormatFromId(id) : (THAI_DATES[id - FIRST_THAI_DATE_ID] ?? GENERAL.code);
}

/** Reads the number format of each cell style into `formats`. */
export function stylesHandler(formats: NumberFormat[]): PartHandler {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  return {
    open(name, attributes, parent) {
      const id = (): number => Number(attributeOf(attributes, 'numFmtId') ?? 0);
      if (name === 'xf' && parent === 'cellXfs') ids.push(id());
      if (name === 'numFmt' && parent === 'numFmts')
        codes.set(id(), attributeOf(attributes, 'formatCode') || GENERAL.code);
    },
    close(name) {
      if (name !== 'styleSheet') return;
      const known = new Map<number, NumberFormat>();
      for (const id of new Set(ids)) {
        // Excel allows 255 characters. The patterns above would be slow on far more.
        const code = (codes.get(id) ?? builtIn(id)).slice(0, 1000);
        known.set(id, { code, kind: kindOf(code) });
      }
      for (const id of ids) formats.push(known.get(id)!);
    },
  };
}
