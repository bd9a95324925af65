import { mayJumpAhead } from '../../../core/key-order.js';
import { QUOTE, SPACE } from './chars.js';

// `JSON.parse` drops a repeated key in silence. Then its result has fewer keys than the text.

/** No fewer than the keys in a text of strict JSON, and seldom more. */
export function mostKeysIn(text: string): number {
  let count = 0;
  for (let index = text.indexOf(':'); index !== -1; index = text.indexOf(':', index + 1)) {
    const before = text.charCodeAt(index - 1);
    if (before === QUOTE || before <= SPACE) count++;
  }
  return count;
}

/** The keys at every depth of a parsed value. With `keyOrder`, `NaN` if some may have changed places. */
export function countKeys(value: unknown, keyOrder: boolean): number {
  let count = 0;
  let waiting: object[] | undefined;
  for (let next = value; typeof next === 'object' && next !== null; next = waiting?.pop()) {
    if (Array.isArray(next)) {
      for (const item of next) if (typeof item === 'object' && item !== null) (waiting ??= []).push(item);
      continue;
    }
    const first = count;
    for (const key in next) {
      // Within `for…in`, V8 makes this form of the check free.
      if (!Object.prototype.hasOwnProperty.call(next, key)) continue;
      if (count++ === first && keyOrder && mayJumpAhead(key)) return NaN;
      const item = (next as Record<string, unknown>)[key];
      if (typeof item === 'object' && item !== null) (waiting ??= []).push(item);
    }
  }
  return count;
}
