// The wording of the errors that several functions share.
import { ABSENT, keysOf, readPath } from '../dict/access.js';
import { isList, isObject, kindOf } from '../dict/kinds.js';
import { formatPath } from '../steps/format-path.js';
import type { KeyPath } from '../steps/keys.js';
import { DictManipError, type DictManipErrorCode } from './error.js';
import { didYouMean } from './nearest-key.js';

/** The makings of an error. Unlike an `Error`, it costs little when it is only going to be skipped. */
export interface Failure {
  code: DictManipErrorCode;
  message: string;
  path?: KeyPath;
}

const KEYS_SHOWN = 10;

export function fail({ code, message, path }: Failure): never {
  throw new DictManipError(code, message, path);
}

/** Throws if `unsafe`. Otherwise the merge is skipped, and logged if the environment asks for that. */
export function failOrSkip(failure: Failure, unsafe?: boolean): void {
  if (unsafe) fail(failure);
  if (globalThis.process?.env?.DICT_MANIP_LOG_LEVEL === 'info') {
    console.error(`dict-manip skipped: ${failure.message}`);
  }
}

export function nameOf(path: KeyPath): string {
  return formatPath(path) || 'the top level';
}

function describeContents(value: unknown, missing: unknown): string {
  if (isList(value)) return `is a list of length ${value.length}`;
  if (!isObject(value)) return `is ${kindOf(value)}`;
  const keys = keysOf(value);
  const shown = JSON.stringify(keys.slice(0, KEYS_SHOWN).map(String));
  return `has the keys ${shown}${keys.length > KEYS_SHOWN ? ' and more' : ''}${didYouMean(missing, keys)}`;
}

/** Finds where an absent path fails, and says what is there instead. */
export function notFound(data: unknown, keys: KeyPath): Failure {
  const depth = keys.findIndex((_, last) => readPath(data, keys.slice(0, last + 1)) === ABSENT);
  const path = keys.slice(0, depth + 1);
  const parent = keys.slice(0, depth);
  const contents = describeContents(readPath(data, parent), keys[depth]);
  return {
    code: 'PATH_NOT_FOUND',
    message: `Nothing at ${nameOf(path)}: ${nameOf(parent)} ${contents}`,
    path,
  };
}

/** A write to `keys` that fails at `path`. */
export function cannotWrite(code: DictManipErrorCode, keys: KeyPath, reason: string, path = keys): Failure {
  return { code, message: `Cannot write to ${nameOf(keys)}: ${reason}`, path };
}

/** `blocker` is the value found after the first `depth` keys. */
export function blocked(keys: KeyPath, depth: number, blocker: unknown, advice = ''): Failure {
  const path = keys.slice(0, depth);
  return cannotWrite('PATH_BLOCKED', keys, `${nameOf(path)} holds ${kindOf(blocker)}${advice}`, path);
}

export function notADict(name: string, value: unknown, path?: KeyPath): Failure {
  return { code: 'NOT_A_DICT', message: `Expected ${name} to be a dict, got ${kindOf(value)}`, path };
}

export const EMPTY_PATH: Failure = { code: 'BAD_PATH', message: 'Cannot write to an empty path' };
