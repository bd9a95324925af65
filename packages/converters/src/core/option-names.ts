import { joinMessages, say, setting } from './message.js';
import { nearestPath } from './nearest.js';
import type { ReadOptions, WriteOptions } from './options.js';
import { quote } from './quote.js';
import type { Warn } from './warnings.js';

export type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** The names of some options. As a dict, the compiler sees to it that none is missing. */
export type OptionNames<Options> = Readonly<Record<KeysOf<Options>, true>>;

/** The same, without those that every reader or writer takes. */
export type OwnOptionNames<Options> = Omit<OptionNames<Options>, keyof ReadOptions>;

export const WRITE_OPTIONS: OptionNames<WriteOptions> = { onWarning: true };
export const READ_OPTIONS: OptionNames<ReadOptions> = {
  onWarning: true,
  onDetect: true,
  encoding: true,
  limits: true,
};

/** Warns of options that are in none of the `known` dicts, since a misspelt one would change nothing. */
export function warnOfUnknownOptions(options: object, warn: Warn, ...known: object[]): void {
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
