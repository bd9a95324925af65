// The wording of the errors that several functions share.
import { ABSENT, keysOf } from '../dict/access.js';
import { isDict, type UnknownDict } from '../dict/is-dict.js';
import { isList, isObject, kindOf } from '../dict/kinds.js';
import { DictManipError, type DictManipErrorCode } from './error.js';
import { formatPath } from '../steps/format-path.js';
import type { KeyPath } from '../steps/keys.js';
import { readPath } from '../steps/read-path.js';

/** The makings of an error. Unlike an `Error`, it costs little when it is only going to be skipped. */
export type Failure = [code: DictManipErrorCode, message: string, path?: KeyPath];

const KEYS_SHOWN = 10;

export function fail(failure: Failure): never {
  throw new DictManipError(...failure);
}

/** Throws if `unsafe`. Otherwise the merge is skipped, and logged if the environment asks for that. */
export function failOrSkip(failure: Failure, unsafe?: boolean): void {
  if (unsafe) fail(failure);
  if (globalThis.process?.env?.DICT_MANIP_LOG_LEVEL === 'info') {
    console.error(`dict-manip skipped: ${failure[1]}`);
  }
}

export function nameOf(path: KeyPath): string {
  return formatPath(path) || 'the top level';
}

function describeContents(value: unknown): string {
  if (isList(value)) return `is a list of length ${value.length}`;
  if (!isObject(value)) return `is ${kindOf(value)}`;
  const keys = keysOf(value);
  const shown = JSON.stringify(keys.slice(0, KEYS_SHOWN).map(String));
  return `has the keys ${shown}${keys.length > KEYS_SHOWN ? ' and more' : ''}`;
}

/** Finds where an absent path fails, and says what is there instead. */
export function notFound(data: unknown, keys: KeyPath): Failure {
  const depth = keys.findIndex((_, last) => readPath(data, keys.slice(0, last + 1)) === ABSENT);
  const path = keys.slice(0, depth + 1);
  const parent = keys.slice(0, depth);
  const contents = describeContents(readPath(data, parent));
  return ['PATH_NOT_FOUND', `Nothing at ${nameOf(path)}: ${nameOf(parent)} ${contents}`, path];
}

/** `blocker` is the value found after the first `depth` keys. */
export function blocked(keys: KeyPath, depth: number, blocker: unknown): Failure {
  const path = keys.slice(0, depth);
  return ['PATH_BLOCKED', `Cannot write to ${nameOf(keys)}: ${nameOf(path)} holds ${kindOf(blocker)}`, path];
}

export function notADict(name: string, value: unknown, path?: KeyPath): Failure {
  return ['NOT_A_DICT', `Expected ${name} to be a dict, got ${kindOf(value)}`, path];
}

export function badArgument(name: string, expected: string, value: unknown): Failure {
  const got = typeof value === 'string' ? JSON.stringify(value) : kindOf(value);
  return ['BAD_ARGUMENT', `Expected ${name} to be ${expected}, got ${got}`];
}

export const EMPTY_PATH: Failure = ['BAD_PATH', 'Cannot write to an empty path'];

export function expectDict(name: string, value: unknown): UnknownDict {
  return isDict(value) ? value : fail(notADict(name, value));
}

export function expectOneOf(name: string, choices: readonly string[], value: string): void {
  if (!choices.includes(value)) fail(badArgument(name, `one of ${choices.join(', ')}`, value));
}

export function expectList<List extends readonly unknown[]>(name: string, value: List): List {
  return isList(value) ? value : fail(badArgument(name, 'a list', value));
}
