import { EACH_ITEM, EACH_VALUE, isFilter, type KeyPath } from './keys.js';

// Control characters are legal in a bare key, but quoting them keeps a path on one line.
const BARE_KEY = /^[^.[\]*\p{Cc}]+$/u;

/** Adds one key to a string path. */
export function appendKey(path: string, key: PropertyKey): string {
  if (key === EACH_ITEM) return `${path}[*]`;
  if (isFilter(key)) return path + (key as symbol).description;
  const dot = path && '.';
  if (key === EACH_VALUE) return `${path}${dot}*`;
  if (Number.isSafeInteger(key)) return `${path}[${key as number}]`;
  const name = String(key);
  return BARE_KEY.test(name) ? path + dot + name : `${path}[${JSON.stringify(name)}]`;
}

/**
 * Writes keys as the string path that `parsePath` reads back. No keys give `''`.
 *
 * @example
 * formatPath(['files', 'a.txt', 'lines', 0]); // 'files["a.txt"].lines[0]'
 */
export function formatPath(keys: KeyPath): string {
  return keys.reduce(appendKey, '');
}
