import { isDict, type UnknownDict } from '../dict/is-dict.js';
import { isList, kindOf } from '../dict/kinds.js';
import { fail, notADict } from './failures.js';
import { didYouMean } from './nearest-key.js';

// Declared as a method, so that a function which names its parameter's type is accepted for unknown data.
interface Transforming<Value> {
  transform(value: Value): unknown;
}

/** Turns a value that was found into the value to store. */
export type ValueTransformer<Value = unknown> = Transforming<Value>['transform'];

export function refuseArgument(name: string, expected: string, value: unknown, near: unknown[] = []): never {
  const got = typeof value === 'string' ? JSON.stringify(value) + didYouMean(value, near) : kindOf(value);
  fail({ code: 'BAD_ARGUMENT', message: `Expected ${name} to be ${expected}, got ${got}` });
}

export function expectDict(name: string, value: unknown): UnknownDict {
  return isDict(value) ? value : fail(notADict(name, value));
}

export function expectOneOf(name: string, choices: readonly string[], value: string): void {
  if (!choices.includes(value)) refuseArgument(name, `one of ${choices.join(', ')}`, value, [...choices]);
}

export function expectList<List extends readonly unknown[]>(name: string, value: List): List {
  return isList(value) ? value : refuseArgument(name, 'a list', value);
}

/** Checks a `transformer` option, for which `null` means none. */
export function toTransformer(name: string, option: unknown): ValueTransformer | undefined {
  if (option != null && typeof option !== 'function') refuseArgument(name, 'a function', option);
  return (option ?? undefined) as ValueTransformer | undefined;
}
