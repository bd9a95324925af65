import { ABSENT, readPath } from '../dict/access.js';
import { fail, notFound } from '../errors/failures.js';
import { asPath, type KeyOrPath } from '../steps/keys.js';
import type { ValueAtKey, ValueAtKeyOr } from '../types/value-at-path.js';

export interface GetValFromPathOptions<Default = unknown> {
  /** The result if the path is absent. Default: `undefined`. */
  default?: Default;
  /** Throw `PATH_NOT_FOUND` if the path is absent, whatever the default. Default: `false`. */
  unsafe?: boolean;
}

/**
 * Reads the value at an array of keys, or at one literal key.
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
export function getValFromPath<Source, const Path extends KeyOrPath, Default = undefined>(
  source: Source,
  path: Path,
  options?: GetValFromPathOptions<Default>,
): ValueAtKeyOr<Source, Path, Default>;
export function getValFromPath(source: unknown, path: KeyOrPath, options?: GetValFromPathOptions): unknown {
  const value = readPath(source, asPath(path));
  if (value !== ABSENT) return value;
  return options?.unsafe ? fail(notFound(source, asPath(path))) : options?.default;
}
