import type { JsonValue } from '../../../core/json-value.js';
import type { Emit } from '../../../core/records.js';
import { OPEN_DICT } from './chars.js';
import { countKeys, mostKeysIn } from './count-keys.js';
import { measure } from './measure.js';

/** Stands for a value in which `JSON.parse` has dropped or moved a key. */
export const INEXACT = /* @__PURE__ */ Symbol('inexact');

export function tryParse(text: string): JsonValue | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Gives `undefined` unless the line is strict JSON. */
export function parseLine(line: string, keyOrder: boolean): JsonValue | typeof INEXACT | undefined {
  const value = tryParse(line);
  if (value === undefined) return undefined;
  const keyCount = countKeys(value, keyOrder);
  const isExact = keyCount === mostKeysIn(line) || keyCount === (measure(line, 0, Infinity)?.keyCount ?? 0);
  return isExact ? value : INEXACT;
}

/** Emits the dicts of whole lines from `start` to `end`, up to the first that is unsure or too long. */
export function emitDictLines(
  text: string,
  start: number,
  end: number,
  maxLength: number,
  keyOrder: boolean,
  firstLine: number,
  emit: Emit<JsonValue>,
): [count: number, next: number] {
  let count = 0;
  let at = start;
  for (; text.charCodeAt(at) === OPEN_DICT; count++) {
    // The search is bounded, since the text may be one endless line.
    const length = text.slice(at, at + maxLength).indexOf('\n');
    if (length === -1 || at + length > end) break;
    const line = text.slice(at, at + length);
    const carriageReturn = line.indexOf('\r');
    if (carriageReturn !== -1 && carriageReturn < length - 1) break;
    const value = parseLine(line, keyOrder);
    if (value === undefined || value === INEXACT) break;
    emit(value, firstLine + count);
    at += length + 1;
  }
  return [count, at];
}
