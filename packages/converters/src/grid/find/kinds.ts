/** What a cell holds. Money and measurements are numbers, times are dates, and a mark such as `n/a` is empty. */
export type Kind = 'empty' | 'text' | 'number' | 'date' | 'boolean';

/** What most cells of a column hold, and those of them that are filled. */
export interface Column {
  kind: Kind;
  cells: string[];
}

/** The guesses look at no more columns than these. */
export const JUDGED_COLUMNS = 100;

const MAX_VALUE_CHARS = 40;
/** The share of a column's filled cells that give it their kind. */
const MOST = 0.8;

const MISSING = /^(?:[-–—.:?*#\s]*|#?n[/.]?a\.?|nan|null|none|nil|\\N|\[[a-z]\])$/i;
const BOOLEAN = /^(?:true|false)$/i;

const SIGN = String.raw`[-+−(<>~]? ?`;
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc} ?|[A-Z]{3} )`;
const DIGITS = String.raw`(?:\d+(?:[.,'’ \xa0\u202f]\d{2,3})*(?:[.,]\d+|\.$)?|[.,]\d+)(?:[eE][-+]?\d+)?`;
const UNIT = String.raw`(?:\s?(?:[%‰\p{Sc}]|°?[a-zA-Zµłč]{1,3}(?:/[a-z]{1,2})?|°))`;
const NUMBER = new RegExp(`^${SIGN}${CURRENCY}?[-+]?${DIGITS}${UNIT}?[-)*]?$`, 'u');
/** Four digits after three capitals are a code or a period, such as `ISO 9001`, and no amount. */
const CODE = /^[A-Z]{3} \d+$/;

const TIME = String.raw`\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[AaPp][Mm])?(?: ?(?:[A-Z]{1,4}|[-+]\d\d(?::?\d\d)?))?`;
const DAYS = [
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?`,
  String.raw`\d\d?[-/.]\d\d?[-/.'](?:\d\d){1,2}`,
  String.raw`\d\d?\.?[- /]?\p{L}{3,10}\.?[- /]?(?:\d\d){1,2}`,
  String.raw`\p{L}{3,10}\.? \d\d?, \d{4}`,
  String.raw`\d{4}[年년] ?\d\d?[月월](?: ?\d\d?[日일])?`,
];
const PERIODS = [
  String.raw`(?:1[89]|20)\d\d(?:[-/]\d\d|[- ]?[QMWH]\d\d?| [A-Z]{3})`,
  String.raw`(?:\d\d?/|Q\d[- ]|[A-Z][a-z]{2}[- ])(?:19|20)\d\d`,
  String.raw`[A-Z][a-z]{2}-\d\d`,
];
const DATE = new RegExp(`^(?:(?:${DAYS.join('|')})(?:(?:T|,? )${TIME})?|${TIME}|${PERIODS.join('|')})$`, 'u');

export function kindOf(cell: string): Kind {
  if (cell.length > MAX_VALUE_CHARS) return 'text';
  if (!/\d/.test(cell)) return MISSING.test(cell) ? 'empty' : BOOLEAN.test(cell) ? 'boolean' : 'text';
  if (DATE.test(cell)) return 'date';
  return NUMBER.test(cell) && !CODE.test(cell) ? 'number' : 'text';
}

/** Whether that is a value, which no one would take for a name. */
export function isTyped(kind: Kind | undefined): boolean {
  return kind !== undefined && kind !== 'empty' && kind !== 'text';
}

export function isYear(cell: string): boolean {
  return /^(?:1[89]|2[01])\d\d$/.test(cell);
}

/** The columns of some rows. One that mixes dates and numbers, as years above quarters do, has the commoner kind. */
export function columnsOf(rows: readonly { cells: readonly string[]; kinds: readonly Kind[] }[]): Column[] {
  const count = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return Array.from({ length: count }, (_, index): Column => {
    const filled = rows.filter(({ kinds }) => (kinds[index] ?? 'empty') !== 'empty');
    const typed = filled.map(({ kinds }) => kinds[index]!).filter(isTyped);
    const cells = filled.map((row) => row.cells[index]!);
    if (filled.length === 0) return { kind: 'empty', cells };
    if (typed.length < filled.length * MOST) return { kind: 'text', cells };
    return { kind: commonest(typed)!, cells };
  });
}

/** The value that occurs most often. Of equals, the one that got there first. */
export function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value | undefined, number>();
  let best: Value | undefined;
  for (const value of values) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
    if (counts.get(value)! > (counts.get(best) ?? 0)) best = value;
  }
  return best;
}
