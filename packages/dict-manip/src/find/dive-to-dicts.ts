import { ABSENT, readPath } from '../dict/access.js';
import { isDict, type UnknownDict } from '../dict/is-dict.js';
import { asPath, type KeyOrPath } from '../steps/keys.js';
import { dive, enter } from '../walk/walk.js';

/**
 * Yields the dicts that have every needed key. It searches lists, and enters a dict that lacks a needed
 * key only if that dict has exactly one key.
 *
 * @example
 * [...diveToDicts({ rows: [{ id: 1 }, [{ id: 2 }], { a: 1, b: 2 }] }, 'id')]; // [{ id: 1 }, { id: 2 }]
 */
export function* diveToDicts(
  data: unknown,
  ...neededKeys: KeyOrPath[]
): Generator<UnknownDict, void, undefined> {
  const paths = neededKeys.map(asPath);
  const isComplete = (value: unknown): boolean =>
    isDict(value) && paths.every((path) => readPath(value, path) !== ABSENT);
  for (const { value } of dive(enter(data), isComplete)) yield value as UnknownDict;
}
