import { isDict } from '@dictkit/dict-manip';
import { keysInOrder } from '../../../core/key-order.js';
import { literalPattern } from '../../../core/literal-pattern.js';

const SPACE = '[ \\t\\r\\n]*';
const STRING = String.raw`"[^"\\\r\n]*(?:\\["\\/bfnrtu][^"\\\r\n]*)*"`;
const SCALAR = String.raw`(?:${STRING}|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)`;

const MAX_FORMS = 3;
const MAX_PATTERN_LENGTH = 50_000;
const MAX_DEPTH = 8;
/** A longer text could overflow the stack of a regular expression. */
const MAX_TEXT_LENGTH = 1_000_000;
/** When this many more rows were of a new form than of a known one, looking costs more than it saves. */
const MAX_LEAD_OF_MISSES = 1000;

const isScalar = (value: unknown): boolean => !Array.isArray(value) && !isDict(value);

/** Matches the values that have nothing that `value` lacks: the same keys, and a scalar only where it has one. */
function patternOf(value: unknown, depth: number): string | undefined {
  if (isScalar(value)) return value === null ? 'null' : SCALAR;
  if (Array.isArray(value)) {
    if (!value.every(isScalar) || value.includes(null)) return undefined;
    const items = value.length === 0 ? '' : `(?:${SCALAR}${SPACE}(?:,${SPACE}${SCALAR}${SPACE})*)?`;
    return `\\[${SPACE}${items}\\]`;
  }
  if (depth === MAX_DEPTH) return undefined;
  const entries: string[] = [];
  for (const key of keysInOrder(value as object)) {
    const inner = patternOf(Reflect.get(value as object, key), depth + 1);
    if (inner === undefined) return undefined;
    entries.push(`${literalPattern(JSON.stringify(key))}${SPACE}:${SPACE}${inner}${SPACE}`);
  }
  return `\\{${SPACE}${entries.join(`,${SPACE}`)}\\}`;
}

/** Knows the text of a row that has the form of an earlier one. That takes a fraction of the time of parsing it. */
export class KnownForms {
  readonly #patterns: RegExp[] = [];
  #misses = 0;
  #hits = 0;

  /** Takes a row that was not known. Making a pattern is slow, so that is done ever more seldom. */
  learn(row: unknown): void {
    const count = ++this.#misses;
    if (count > this.#hits + MAX_LEAD_OF_MISSES) this.#patterns.length = 0;
    // The first rows are not worth it, since there may be no more.
    if (count < 64 || (count & (count - 1)) !== 0 || !isDict(row)) return;
    const pattern = patternOf(row, 0);
    if (pattern === undefined || pattern.length > MAX_PATTERN_LENGTH) return;
    if (this.#patterns.unshift(new RegExp(pattern, 'y')) > MAX_FORMS) this.#patterns.pop();
  }

  /** The end of the row at `start`, if its form is known. */
  endOfKnown(text: string, start: number): number | undefined {
    if (text.length - start > MAX_TEXT_LENGTH) return undefined;
    for (const pattern of this.#patterns) {
      pattern.lastIndex = start;
      if (!pattern.test(text)) continue;
      this.#hits++;
      return pattern.lastIndex;
    }
    return undefined;
  }
}
