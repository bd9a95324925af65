import { ABSENT, readKey, valuesOf } from '../dict/access.js';
import { isList, isObject } from '../dict/kinds.js';
import { EACH_ITEM, EACH_VALUE, type KeyPath } from './keys.js';

/** The values that one key or wildcard leads to. A list is returned as it is, not copied. */
export function matchStep(value: unknown, step: PropertyKey): readonly unknown[] {
  if (step === EACH_VALUE) return isObject(value) && !isList(value) ? valuesOf(value) : [];
  if (step === EACH_ITEM && isList(value)) return value;
  const match = step === EACH_ITEM ? value : readKey(value, step);
  return match === ABSENT ? [] : [match];
}

/** The values that a whole path leads to, in order. */
export function matchSteps(data: unknown, steps: KeyPath): unknown[] {
  return steps.reduce((matches, step) => matches.flatMap((match) => matchStep(match, step)), [data]);
}
