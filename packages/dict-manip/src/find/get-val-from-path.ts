import { ABSENT, readPath } from '../dict/access.js';
import { checkOptions } from '../errors/arguments.js';
import { fail, notFound } from '../errors/failures.js';
import { asPath, isKey, type KeyOrPath } from '../steps/keys.js';
import type { ValueAtKey, ValueAtKeyOr } from '../types/value-at-path.js';

export interface GetValFromPathOptions<Default = unknown> {
  /** The result if the path is absent. Default: `undefined`. */
  default?: Default;
  /** Throw `PATH_NOT_FOUND` if the path is absent, whatever the default. Default: `false`. */
  unsafe?: boolean;
}

type SeveralKeys = readonly [PropertyKey, PropertyKey, ...PropertyKey[]];

/**
 * Reads the value at literal keys, given as an array or one by one.
 *
 * @example
 * getValFromPath({ hosts: { 'a.example': 443 } }, ['hosts', 'a.example']); // 443
 * getValFromPath({}, ['hosts', 'a.example'], { default: 80 }); // 80
 */
export function getValFromPath<Source, const Path extends KeyOrPath>(
  source: Source,
  path: Path,
  options: GetValFromPathOptions & { unsafe: true },
): ValueAtKey<Source, Path>;
export function getValFromPath<Source, const Path extends SeveralKeys>(
  source: Source,
  ...path: Path
): ValueAtKeyOr<Source, Path, undefined>;
export function getValFromPath<Source, const Path extends SeveralKeys>(
  source: Source,
  ...path: [...Path, options: GetValFromPathOptions & { unsafe: true }]
): ValueAtKey<Source, Path>;
export function getValFromPath<Source, const Path extends SeveralKeys, Default = undefined>(
  source: Source,
  ...path: [...Path, options: GetValFromPathOptions<Default>]
): ValueAtKeyOr<Source, Path, Default>;
export function getValFromPath<Source, const Path extends KeyOrPath, Default = undefined>(
  source: Source,
  path: Path,
  options?: GetValFromPathOptions<Default>,
): ValueAtKeyOr<Source, Path, Default>;
export function getValFromPath(source: unknown, ...rest: unknown[]): unknown {
  const path = [...asPath(rest.shift() as KeyOrPath)];
  while (isKey(rest[0])) path.push(rest.shift() as PropertyKey);
  const options = rest[0] as GetValFromPathOptions | undefined;
  checkOptions(options, ['default', 'unsafe']);
  const value = readPath(source, path);
  if (value !== ABSENT) return value;
  return options?.unsafe ? fail(notFound(source, path)) : options?.default;
}
