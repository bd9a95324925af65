import { spelledDecimal, readDecimal } from '../../../core/exact-number.js';
import type { ReadContext } from '../../../core/read-context.js';

const WORDS = new Map<string, boolean | number | null>([
  ...['', '~', 'null', 'Null', 'NULL'].map((word) => [word, null] as const),
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
  ...['.nan', '.NaN', '.NAN'].map((word) => [word, NaN] as const),
]);
const INFINITY = /^[-+]?\.(?:inf|Inf|INF)$/;
const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const LEADING_ZERO = /^[-+]?0\d/;

export interface ScalarContext {
  context: ReadContext;
  /** Whether the value will be written as YAML again. */
  isRoundTrip: boolean;
  /** The line of the scalar that is being read. */
  line(): number;
}

/** The value of a scalar by the core schema of YAML 1.2. */
function coreValue(text: string, { context, isRoundTrip, line }: ScalarContext): unknown {
  if (text.length <= 5 && WORDS.has(text)) return WORDS.get(text);
  if (INTEGER.test(text)) return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
  if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  if (!DECIMAL.test(text)) return text;
  return isRoundTrip && context.isExact ? spelledDecimal(text) : readDecimal(text, context, line());
}

/** The value of a scalar without quotes or a tag. A numeral such as `01234` is a code, and stays text. */
export function plainValue(text: string, scalars: ScalarContext): unknown {
  return LEADING_ZERO.test(text) ? text : coreValue(text, scalars);
}

/** The value of a scalar with a standard tag, or `undefined` if it does not fit the tag. */
export function taggedValue(tag: string, text: string, scalars: ScalarContext): unknown {
  if (tag === '!!str' || tag === '!!timestamp') return text;
  if (tag === '!!seq') return text === '' ? [] : undefined;
  if (tag === '!!map') return text === '' ? {} : undefined;
  if (tag === '!!int') return INTEGER.test(text) ? coreValue(text, scalars) : undefined;
  const value = coreValue(text, scalars);
  if (typeof value === 'string') return undefined;
  return tag === (value === null ? '!!null' : typeof value === 'boolean' ? '!!bool' : '!!float')
    ? value
    : undefined;
}
