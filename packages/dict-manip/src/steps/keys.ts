import { isList, isObject } from '../dict/kinds.js';

/** In an array of keys, what `[*]` is in a string path: each item of a list. */
export const EACH_ITEM: unique symbol = /* @__PURE__ */ Symbol.for('[*]');

/** In an array of keys, what `*` is in a string path: each value of a dict. */
export const EACH_VALUE: unique symbol = /* @__PURE__ */ Symbol.for('*');

/**
 * One step of a parsed path: a string is a key, a number is `[n]`, and a symbol is a wildcard. A filter is
 * a symbol of its own, which is typed as the `[*]` that it narrows.
 */
export type PathStep = string | number | typeof EACH_ITEM | typeof EACH_VALUE;

/** A path as an array of literal keys. */
export type KeyPath = readonly PropertyKey[];

/** A string path such as `a.b[0]`, or an array of literal keys. */
export type DictPath = string | KeyPath;

/** One literal key, or an array of them. */
export type KeyOrPath = PropertyKey | KeyPath;

export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol';
}

export function isFilter(step: unknown): boolean {
  return typeof step === 'symbol' && /^\[.+=.+\]$/s.test(step.description!);
}

export function isWildcard(key: unknown): boolean {
  return typeof key === 'symbol' && (key === EACH_ITEM || key === EACH_VALUE || isFilter(key));
}

/** Outside string paths, a key is literal and only an array is a path. */
export function asPath(key: KeyOrPath): KeyPath {
  return isList(key) ? (key as KeyPath) : [key as PropertyKey];
}

/** Literal keys that were given one by one, or in a list or another iterable. */
export function allKeys(given: readonly unknown[]): PropertyKey[] {
  return given.flatMap((key) =>
    isObject(key) && Symbol.iterator in key ? [...(key as Iterable<unknown>)] : key,
  ) as PropertyKey[];
}

/** A number as the dict key that it spells, so that it no longer acts as `[n]`. */
export function asName(key: PropertyKey): PropertyKey {
  return typeof key === 'number' ? String(key) : key;
}
