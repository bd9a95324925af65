import { isDict } from '@dictkit/dict-manip';
import { layoutOf } from './tuple-layout.js';

/** Writes a value on one line, as `String` of a named tuple shows it. `above` holds the values it is inside. */
export function show(value: unknown, above: readonly unknown[] = []): string {
  if (typeof value === 'string') return quote(value);
  if (above.includes(value)) return '...';
  const inner = (item: unknown): string => show(item, [...above, value]);
  const entries = (sign: string): string =>
    Object.entries(value as object)
      .map(([key, item]) => `${/^[\p{L}\p{N}_$]+$/u.test(key) ? key : quote(key)}${sign}${inner(item)}`)
      .join(', ');

  const layout = layoutOf(value);
  if (layout) return `${layout.name}(${entries('=')})`;
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  if (isDict(value)) return `{${entries(': ')}}`;
  return value instanceof Date ? (value.toJSON() ?? 'Invalid Date') : String(value);
}

/** Single quotes, with JSON's escapes for backslashes and control characters. */
function quote(text: string): string {
  const escaped = text.replace(/[\\'\p{Cc}]/gu, (char) =>
    char === "'" ? "\\'" : JSON.stringify(char).slice(1, -1),
  );
  return `'${escaped}'`;
}
