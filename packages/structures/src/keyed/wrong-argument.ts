import { isDict } from '@dictkit/dict-manip';

/** The error for an argument of the wrong kind. It does not print an object, which could throw or be long. */
export function wrongArgument(expected: string, value: unknown): TypeError {
  const kind = Array.isArray(value) ? 'a list' : isDict(value) ? 'a dict' : 'another object';
  return new TypeError(`Expected ${expected}, but got ${Object(value) === value ? kind : String(value)}.`);
}
