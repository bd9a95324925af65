import { hasKeyOrder } from '../../../core/key-order.js';
import type { Warn } from '../../../core/warnings.js';
import { ExactWriter } from './exact-writer.js';

/** Deeper values take the general path, which finds cycles and cannot overflow the stack. */
const MAX_PLAIN_DEPTH = 64;

/** Writes one value as JSON. Messages give paths below `root`, the value's key in whatever holds it. */
export function writeJson(value: unknown, warn: Warn, indent = '', root?: string | number): string {
  if (!isPlain(value, MAX_PLAIN_DEPTH)) return new ExactWriter(warn, indent, root).write(value);
  return indent === '' ? JSON.stringify(value) : JSON.stringify(value, null, indent);
}

/** Whether `JSON.stringify` writes the value with nothing lost. */
function isPlain(value: unknown, depth: number): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object' || depth === 0) return false;

  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) {
    for (const item of value as unknown[]) if (!isPlain(item, depth - 1)) return false;
    return true;
  }
  if (prototype !== Object.prototype || hasKeyOrder(value)) return false;
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (typeof item !== 'string' && !isPlain(item, depth - 1)) return false;
  }
  return true;
}
