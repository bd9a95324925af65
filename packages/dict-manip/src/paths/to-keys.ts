import { DictManipError } from '../error.js';
import { isWildcard, type DictPath, type KeyPath } from './keys.js';
import { parsePath } from './parse-path.js';

const MAX_CACHED_PATHS = 2000;
const MAX_CACHED_LENGTH = 250;
const cache = /* @__PURE__ */ new Map<string, KeyPath>();

function checkKeys(keys: KeyPath, wildcards: boolean): KeyPath {
  for (let position = 0; position < keys.length; position++) {
    const type = typeof keys[position];
    if (type === 'string' || type === 'number') continue;
    if (type === 'symbol' && (wildcards || !isWildcard(keys[position]))) continue;
    const message = `Bad path at position ${position}: expected a string or a number`;
    throw Object.assign(new DictManipError('BAD_PATH', message, keys.slice(0, position)), { position });
  }
  return keys;
}

/** The steps of a path in either form, which may hold wildcards. */
export function toSteps(path: DictPath): KeyPath {
  return Array.isArray(path) ? checkKeys(path, true) : parsePath(path as string);
}

/** The keys of a path in either form. The result may be shared between calls. */
export function toKeys(path: DictPath): KeyPath {
  if (Array.isArray(path)) return checkKeys(path, false);
  const text = path as string;
  let keys = cache.get(text);
  if (!keys) {
    keys = parsePath(text, { wildcards: false });
    if (cache.size === MAX_CACHED_PATHS) cache.clear();
    if (text.length <= MAX_CACHED_LENGTH) cache.set(text, keys);
  }
  return keys;
}
