import { orElse, readKey } from '../dict/access.js';
import { allKeys, type KeyOrPath } from '../steps/keys.js';
import type { CompletedKeys, ValuesAtKeys } from '../types/subset.js';

/**
 * Lists the values under literal keys, with `undefined` for a key that is absent.
 *
 * @example
 * getSubsetValues({ id: 4, name: 'Ada' }, 'name', 'age'); // ['Ada', undefined]
 */
export function getSubsetValues<Data, const Keys extends readonly PropertyKey[]>(
  data: Data,
  keys: CompletedKeys<Data, Keys>,
): ValuesAtKeys<Data, Keys, undefined>;
export function getSubsetValues<Data, const Keys extends readonly PropertyKey[]>(
  data: Data,
  ...keys: CompletedKeys<Data, Keys>
): ValuesAtKeys<Data, Keys, undefined>;
export function getSubsetValues(data: unknown, ...keys: KeyOrPath[]): unknown {
  return allKeys(keys).map((key) => orElse(readKey(data, key), undefined));
}
