import { digAll, EACH_ITEM, EACH_VALUE, isDict, type PathStep } from '@dictkit/dict-manip';
import { keysInOrder } from './key-order.js';

/** A row, with the key that the last `*` of its path stood for. */
export type KeyedRow = [key: string, row: unknown];

export function isIndex(step: PathStep | undefined): boolean {
  return typeof step === 'number' || (typeof step === 'string' && /^\d+$/.test(step));
}

/** Whether a step can only be the key of a dict. */
export function isName(step: PathStep | undefined): step is string {
  return typeof step === 'string' && !isIndex(step);
}

function follow([key, value]: KeyedRow, step: PathStep): KeyedRow[] {
  if (step === EACH_VALUE && isDict(value)) return keysInOrder(value).map((own) => [own, value[own]]);
  const steps = isName(step) && Array.isArray(value) ? [EACH_ITEM, step] : [step];
  return digAll(value, steps).map((found) => [key, found]);
}

/**
 * The rows at a path, or `undefined` if it leads nowhere. A key that meets a list is looked up in each item, as in a
 * path of XML tags. A list at the end gives its items, and anything else is one row. `withKeys` makes each a `KeyedRow`.
 */
export function rowsAt(
  document: unknown,
  steps: readonly PathStep[],
  withKeys = false,
  key = '',
): unknown[] | undefined {
  let found: KeyedRow[] = [[key, document]];
  for (const step of steps) found = found.flatMap((entry) => follow(entry, step));
  if (found.length === 0) return undefined;
  return found.flatMap(([own, value]) => (withKeys ? [value].flat().map((row) => [own, row]) : value));
}
