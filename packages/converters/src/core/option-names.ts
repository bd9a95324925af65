import { joinMessages, say, setting } from './message.js';
import { nearestPath } from './nearest.js';
import type { ReadOptions } from './options.js';
import { quote } from './quote.js';
import type { Warn } from './warnings.js';

export type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/**
 * The names of some options, but for those that all readers take. As a dict, the compiler sees to it that none is
 * missing. A format has one for its reader and its writer, since a round trip often gives both the same options.
 */
export type OptionNames<Options> = Readonly<Record<Exclude<KeysOf<Options>, keyof ReadOptions>, true>>;

const COMMON: Record<keyof ReadOptions, true> = {
  onWarning: true,
  onDetect: true,
  encoding: true,
  limits: true,
};

/** Warns of options that are in none of the `own` dicts, since a misspelt one would change nothing. */
export function warnOfUnknownOptions(options: object, warn: Warn, ...own: object[]): void {
  const known = [...own, COMMON];
  const unknown = Object.keys(options).filter(
    (name) => !known.some((names) => Object.hasOwn(names, name)) && Reflect.get(options, name) !== undefined,
  );
  if (unknown.length === 0) return;
  const sentences = unknown.map((name) => {
    const nearest = nearestPath(name, known.flatMap(Object.keys))!;
    return say`There is no option ${quote(name)} here, so it was ignored. The nearest is ${setting(nearest)}.`;
  });
  warn('UNKNOWN_OPTION', joinMessages(sentences, ' '));
}
