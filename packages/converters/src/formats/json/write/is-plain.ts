import { hasKeyOrder } from '../../../core/key-order.js';

/** Deeper values take the general path, which finds cycles and cannot overflow the stack. */
const MAX_PLAIN_DEPTH = 64;

/** Whether `JSON.stringify` writes the value with nothing lost, and it has no more than `most` entries in all. */
export function isPlain(value: unknown, most = Infinity): boolean {
  return entriesLeft(value, MAX_PLAIN_DEPTH, most) >= 0;
}

/** Counts down from `left`, and gives less than 0 where that runs out or a value is not plain. */
function entriesLeft(value: unknown, depth: number, left: number): number {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return left;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0) ? left : -1;
  if (typeof value !== 'object' || depth === 0) return -1;

  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) {
    for (const item of value as unknown[]) if ((left = entriesLeft(item, depth - 1, left - 1)) < 0) break;
    return left;
  }
  if (prototype !== Object.prototype || hasKeyOrder(value)) return -1;
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if ((left = typeof item === 'string' ? left - 1 : entriesLeft(item, depth - 1, left - 1)) < 0) break;
  }
  return left;
}
