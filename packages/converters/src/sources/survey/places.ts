import { digAll, EACH_ITEM, isDict, type PathStep } from '@dictkit/dict-manip';

/** A path of keys in a document, and what is there in each item of the lists on the way. */
export interface Place {
  keys: string[];
  values: unknown[];
}

/** The rows among `values`: a list gives its items, and anything else is one row. */
export function rowsOf(values: readonly unknown[]): unknown[] {
  return values.flat();
}

export function isIndex(step: PathStep | undefined): boolean {
  return typeof step === 'number' || (typeof step === 'string' && /^\d+$/.test(step));
}

/** The values at a path. A key that meets a list is looked up in each item, as in a path of XML tags. */
export function valuesAt(document: unknown, steps: readonly PathStep[]): unknown[] {
  let values = [document];
  for (const step of steps) {
    const isName = typeof step === 'string' && !isIndex(step);
    values = values.flatMap((value) =>
      digAll(value, isName && Array.isArray(value) ? [EACH_ITEM, step] : [step]),
    );
  }
  return values;
}

/** The places that are one key below `place`. */
function placesBelow({ keys, values }: Place): Place[] {
  const places = new Map<string, Place>();
  for (const row of rowsOf(values).filter(isDict)) {
    for (const key of Object.keys(row)) {
      if (!places.has(key)) places.set(key, { keys: [...keys, key], values: [] });
      places.get(key)!.values.push(row[key]);
    }
  }
  return [...places.values()];
}

/** Every place of a document, one level at a time, starting with the document itself. */
export function* levelsOf(document: unknown): Generator<Place[]> {
  let level: Place[] = [{ keys: [], values: [document] }];
  while (level.length > 0) {
    yield level;
    level = level.flatMap(placesBelow);
  }
}
