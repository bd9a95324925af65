import { formatPath, isDict } from '@dictkit/dict-manip';

/** The message for something that cannot be done at a path. */
export function cannot(verb: string, path: readonly PropertyKey[], reason: string): string {
  return `Cannot ${verb} ${formatPath(path)}: ${reason}.`;
}

/** The error for an argument of the wrong kind. It does not print an object, which could throw or be long. */
export function wrongArgument(expected: string, value: unknown): TypeError {
  const kind = Array.isArray(value) ? 'a list' : isDict(value) ? 'a dict' : 'another object';
  return new TypeError(`Expected ${expected}, but got ${Object(value) === value ? kind : String(value)}.`);
}
