import { isList, kindOf } from '../dict/kinds.js';
import { DictManipError } from '../errors/error.js';
import { isKey, isWildcard, type DictPath, type KeyPath } from '../steps/keys.js';
import { parseSteps } from './parse-path.js';

const MAX_CACHED_PATHS = 2000;
const MAX_CACHED_LENGTH = 200;
// Storing a path costs more than parsing it, so a full cache stays as it is until the next reset.
const MISSES_PER_RESET = 20_000;

const cachedKeys = /* @__PURE__ */ new Map<string, KeyPath>();
const cachedSteps = /* @__PURE__ */ new Map<string, KeyPath>();
let misses = 0;

function checkKeys(keys: KeyPath, wildcards: boolean): KeyPath {
  const position = keys.findIndex((key) => !isKey(key) || (!wildcards && isWildcard(key)));
  if (position < 0) return keys;
  const got = isWildcard(keys[position]) ? 'a wildcard' : kindOf(keys[position]);
  const message = `Bad path at position ${position}: expected a string or a number, got ${got}`;
  throw new DictManipError('BAD_PATH', message, keys.slice(0, position), position);
}

function parseInto(cache: Map<string, KeyPath>, text: string, wildcards: boolean): KeyPath {
  const steps = parseSteps(text, wildcards);
  if (++misses % MISSES_PER_RESET === 0) for (const full of [cachedKeys, cachedSteps]) full.clear();
  if (cache.size < MAX_CACHED_PATHS && text.length < MAX_CACHED_LENGTH) cache.set(text, steps);
  return steps;
}

/** The steps of a path in either form, which may hold wildcards. The result may be shared between calls. */
export function toSteps(path: DictPath): KeyPath {
  if (isList(path)) return checkKeys(path as KeyPath, true);
  return cachedSteps.get(path as string) ?? parseInto(cachedSteps, path as string, true);
}

/** The same for a path that may not. */
export function toKeys(path: DictPath): KeyPath {
  if (isList(path)) return checkKeys(path as KeyPath, false);
  return cachedKeys.get(path as string) ?? parseInto(cachedKeys, path as string, false);
}
