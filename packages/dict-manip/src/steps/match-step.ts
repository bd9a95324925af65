import { ABSENT, keysOf, readKey, readPath, valuesOf } from '../dict/access.js';
import { isList, isObject, isPrimitive } from '../dict/kinds.js';
import { filterOf, type Filter } from './filter.js';
import { EACH_ITEM, EACH_VALUE, type KeyPath } from './keys.js';

function passes(item: unknown, { keys, text }: Filter): boolean {
  const value = readPath(item, keys);
  return isPrimitive(value) && value !== undefined && value !== ABSENT && String(value) === text;
}

/** To `[*]` and to a filter, any value but a list is a list of one. */
function asItems(value: unknown): readonly unknown[] {
  return isList(value) ? value : value === ABSENT ? [] : [value];
}

/** The values that one key or wildcard leads to. A list may be returned as it is, not copied. */
export function matchStep(value: unknown, step: PropertyKey): readonly unknown[] {
  if (step === EACH_ITEM) return asItems(value);
  if (step === EACH_VALUE) return isObject(value) && !isList(value) ? valuesOf(value) : [];
  const filter = filterOf(step);
  if (filter) return asItems(value).filter((item) => passes(item, filter));
  const match = readKey(value, step);
  return match === ABSENT ? [] : [match];
}

/** The key or index of each value that `matchStep` gives for a wildcard. */
export function matchKeys(value: unknown, wildcard: PropertyKey): PropertyKey[] {
  if (wildcard === EACH_VALUE) return isObject(value) && !isList(value) ? keysOf(value) : [];
  const items = asItems(value);
  const filter = filterOf(wildcard);
  const indexes: number[] = [];
  for (let index = 0; index < items.length; index++) {
    if (!filter || passes(items[index], filter)) indexes.push(index);
  }
  return indexes;
}

/** The values that a whole path leads to, in order. */
export function matchSteps(data: unknown, steps: KeyPath): unknown[] {
  return steps.reduce((matches, step) => matches.flatMap((match) => matchStep(match, step)), [data]);
}
