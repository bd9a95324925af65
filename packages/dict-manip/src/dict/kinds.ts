import { isDict } from './is-dict.js';

/** Anything that is neither a primitive nor a function. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isPrimitive(value: unknown): boolean {
  return Object(value) !== value;
}

export const isList: (value: unknown) => value is unknown[] = Array.isArray;

/** A dict or a list: what copying and flattening take apart. */
export function isBranch(value: unknown): value is object {
  return isList(value) || isDict(value);
}

/** Names a value's kind for an error message, without showing the value. */
export function kindOf(value: unknown): string {
  if (value == null) return String(value);
  if (isList(value)) return 'a list';
  if (isDict(value)) return 'a dict';
  return isObject(value) ? 'a class instance' : `a ${typeof value}`;
}
