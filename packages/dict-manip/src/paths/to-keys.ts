import { isList, kindOf } from '../dict/kinds.js';
import { DictManipError } from '../errors/error.js';
import { isWildcard, type DictPath, type KeyPath } from '../steps/keys.js';
import { parsePath } from './parse-path.js';

const MAX_CACHED_PATHS = 2000;
const MAX_CACHED_LENGTH = 200;
// Storing a path costs more than parsing it, so a full cache stays as it is until the next reset.
const MISSES_PER_RESET = 20_000;

const cache = /* @__PURE__ */ new Map<string, KeyPath>();
let misses = 0;

function checkKeys(keys: KeyPath, wildcards: boolean): KeyPath {
  const position = keys.findIndex((key) =>
    typeof key === 'symbol'
      ? !wildcards && isWildcard(key)
      : typeof key !== 'string' && typeof key !== 'number',
  );
  if (position < 0) return keys;
  const got = isWildcard(keys[position]) ? 'a wildcard' : kindOf(keys[position]);
  const message = `Bad path at position ${position}: expected a string or a number, got ${got}`;
  throw new DictManipError('BAD_PATH', message, keys.slice(0, position), position);
}

/** The steps of a path in either form, which may hold wildcards. */
export function toSteps(path: DictPath): KeyPath {
  return isList(path) ? checkKeys(path as KeyPath, true) : parsePath(path as string);
}

/** The keys of a path in either form. The result may be shared between calls. */
export function toKeys(path: DictPath): KeyPath {
  if (isList(path)) return checkKeys(path as KeyPath, false);
  const text = path as string;
  let keys = cache.get(text);
  if (!keys) {
    keys = parsePath(text, { wildcards: false });
    if (++misses % MISSES_PER_RESET === 0) cache.clear();
    if (cache.size < MAX_CACHED_PATHS && text.length < MAX_CACHED_LENGTH) cache.set(text, keys);
  }
  return keys;
}
