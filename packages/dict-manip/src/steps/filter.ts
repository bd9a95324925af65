// A filter such as `[rel=next]` is a step like the other wildcards: a symbol whose description is its text.
// It is not a registered symbol, since those are never freed and a filter often holds an id.
import { EACH_ITEM } from './keys.js';

export interface Filter {
  step: symbol;
  /** From an item to the value that is compared. */
  keys: string[];
  text: string;
}

// What other languages use for operators, patterns and strings needs quotes, so `[n>=2]` is no silent mismatch.
const BARE_KEY = /^(?![\s'?])[^[\]*"=<>\p{Cc}]+(?<![\s!~^$|])$/u;
const BARE_VALUE = /^(?![\s'~])[^[\]*"=\p{Cc}]+(?<!\s)$/u;
const KEY_AND_VALUE = /^\[("(?:[^"\\]|\\.)*"|[^=]*)=(.*)\]$/s;

const MAX_KNOWN = 1000;
const known = /* @__PURE__ */ new Map<string, Filter>();

/** The text of a JSON string, or `undefined` if it is none. */
export function unquote(quoted: string): string | undefined {
  try {
    return quoted.startsWith('"') && quoted.endsWith('"') ? JSON.parse(quoted) : undefined;
  } catch {
    return undefined;
  }
}

function readFilter(source: string): Filter | undefined {
  const [, key = '', value = ''] = KEY_AND_VALUE.exec(source) ?? [];
  const keys = BARE_KEY.test(key) ? key.split('.').map((name) => name || undefined) : [unquote(key)];
  const text = BARE_VALUE.test(value) ? value : unquote(value);
  if (text === undefined || keys.includes(undefined)) return undefined;
  return { step: Symbol(source), keys: keys as string[], text };
}

/** Reads a filter with its brackets. Anything else gives `undefined`. */
export function parseFilter(source: string): Filter | undefined {
  const filter = known.get(source) ?? readFilter(source);
  if (known.size === MAX_KNOWN) known.clear();
  if (filter) known.set(source, filter);
  return filter;
}

/** The filter that a step stands for, if it is one. */
export function filterOf(step: unknown): Filter | undefined {
  return typeof step === 'symbol' && step !== EACH_ITEM ? parseFilter(step.description!) : undefined;
}
