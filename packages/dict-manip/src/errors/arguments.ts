import { isDict, type UnknownDict } from '../dict/is-dict.js';
import { isList, isObject, isPrimitive, kindOf } from '../dict/kinds.js';
import { fail, notADict } from './failures.js';
import { didYouMean } from './nearest-key.js';

// Declared as a method, so that a function which names its parameter's type is accepted for unknown data.
interface Transforming<Value> {
  transform(value: Value): unknown;
}

/** Turns a value that was found into the value to store. */
export type ValueTransformer<Value = unknown> = Transforming<Value>['transform'];

export function refuseArgument(
  name: string,
  expected: string,
  value: unknown,
  near: readonly unknown[] = [],
): never {
  const got = typeof value === 'string' ? JSON.stringify(value) + didYouMean(value, near) : kindOf(value);
  fail({ code: 'BAD_ARGUMENT', message: `Expected ${name} to be ${expected}, got ${got}` });
}

export function expectDict(name: string, value: unknown): UnknownDict {
  return isDict(value) ? value : fail(notADict(name, value));
}

export function expectOneOf(name: string, choices: readonly string[], value: string): void {
  if (!choices.includes(value)) refuseArgument(name, `one of ${choices.join(', ')}`, value, choices);
}

export function expectList<List extends readonly unknown[]>(name: string, value: List): List {
  return isList(value) ? value : refuseArgument(name, 'a list', value);
}

export function expectFunction(name: string, value: unknown): ValueTransformer {
  return typeof value === 'function'
    ? (value as ValueTransformer)
    : refuseArgument(name, 'a function', value);
}

/** Checks a `transformer` option, for which `null` means none. */
export function toTransformer(name: string, option: unknown): ValueTransformer | undefined {
  return option == null ? undefined : expectFunction(name, option);
}

/**
 * Refuses what is plainly not meant as these options: a string, or keys of which none is known. A number
 * passes, since `map` and `reduce` give an index there.
 */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options === 'string' && options) refuseArgument('the options', 'a dict', options);
  if (!isObject(options) || known.some((name) => name in options)) return;
  const [first] = Object.keys(options);
  if (first !== undefined) expectOneOf('each option', known, first);
}

/** Reads an option that may be missing, which a `DictObject` or an `Obj` would not answer with `undefined`. */
export function optionIn(options: unknown, name: string): unknown {
  return isObject(options) && name in options ? (options as UnknownDict)[name] : undefined;
}

/** Reads an option that is on or off, for which `null` means not given. An error calls it `label`. */
export function flagIn(options: unknown, name: string, fallback: boolean, label = name): boolean {
  const flag = optionIn(options, name) ?? fallback;
  return typeof flag === 'boolean' ? flag : refuseArgument(label, 'true or false', flag);
}

/** Reads an option that is one of some words, of which the first is the default. */
export function choiceIn<Choice extends string>(
  options: unknown,
  name: string,
  choices: readonly Choice[],
): Choice {
  const choice = (optionIn(options, name) ?? choices[0]) as Choice;
  expectOneOf(name, choices, choice);
  return choice;
}

export function toPairs(pairs: Iterable<unknown>): [key: PropertyKey, value: unknown][] {
  return Array.from(pairs, (pair, index) =>
    isList(pair) && pair.length === 2 && isPrimitive(pair[0])
      ? [pair[0] as PropertyKey, pair[1]]
      : refuseArgument(`pair ${index}`, '[key, value] with a primitive key', pair),
  );
}
