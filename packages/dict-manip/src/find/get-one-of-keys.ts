import { ABSENT, readPath } from '../dict/access.js';
import { checkOptions, expectList } from '../errors/arguments.js';
import { asPath, type KeyOrPath } from '../steps/keys.js';
import type { ValueAtOneOf } from '../types/value-at-path.js';

/**
 * Reads the value at the first of `keys` that is present. Each is a literal key, an array of keys, or
 * `null` for the source itself.
 *
 * @param options.default The result if none is present. Default: `undefined`.
 * @example
 * getOneOfKeys({ contact: { mail: 'a@b.example' } }, ['email', ['contact', 'mail']]); // 'a@b.example'
 */
export function getOneOfKeys<Source, const Keys extends readonly (KeyOrPath | null)[], Default = undefined>(
  source: Source,
  keys: Keys,
  options?: { default?: Default },
): ValueAtOneOf<Source, Keys, Default>;
export function getOneOfKeys(
  source: unknown,
  keys: readonly (KeyOrPath | null)[],
  options?: { default?: unknown },
): unknown {
  checkOptions(options, ['default']);
  for (const key of expectList('keys', keys)) {
    const value = readPath(source, key === null ? [] : asPath(key));
    if (value !== ABSENT) return value;
  }
  return options?.default;
}
