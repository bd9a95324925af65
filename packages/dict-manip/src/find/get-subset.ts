import { ABSENT, readKey } from '../dict/access.js';
import { setOwn } from '../dict/set-own.js';
import { allKeys, type KeyOrPath } from '../steps/keys.js';
import type { CompletedKeys, Subset } from '../types/subset.js';

/**
 * Makes a dict of those keys that `data` has. The keys are literal, given as a list or one by one. The
 * values are not copied.
 *
 * @example
 * getSubset({ id: 4, name: 'Ada', token: 'x' }, 'id', 'name', 'age'); // { id: 4, name: 'Ada' }
 */
export function getSubset<Data, const Keys extends readonly PropertyKey[]>(
  data: Data,
  keys: CompletedKeys<Data, Keys>,
): Subset<Data, Keys[number]>;
export function getSubset<Data, const Keys extends readonly PropertyKey[]>(
  data: Data,
  ...keys: CompletedKeys<Data, Keys>
): Subset<Data, Keys[number]>;
export function getSubset(data: unknown, ...keys: KeyOrPath[]): unknown {
  const subset = {};
  for (const key of allKeys(keys)) {
    const value = readKey(data, key);
    if (value !== ABSENT) setOwn(subset, key, value);
  }
  return subset;
}
