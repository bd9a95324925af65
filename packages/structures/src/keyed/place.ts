import { formatPath } from '@dictkit/dict-manip';

/** A string or symbol, as a Proxy trap receives it. */
export type Key = string | symbol;

/** A key in the form in which a Proxy trap receives it. */
export function toKey(key: PropertyKey): Key {
  return typeof key === 'symbol' ? key : String(key);
}

/** Where a dict or list was put, so that an error can name its path. A root has no parent. */
export interface Place {
  readonly parent?: Place;
  readonly key?: PropertyKey;
  /** The object that users hold. A list's place has none. */
  readonly proxy?: object;
}

/** The keys that lead from the root to `key` of the dict at `place`. */
export function pathTo(place: Place, key: PropertyKey): PropertyKey[] {
  return place.parent ? [...pathTo(place.parent, place.key!), key] : [key];
}

/** The message for something that cannot be done at a path. */
export function cannot(verb: string, path: readonly PropertyKey[], reason: string): string {
  return `Cannot ${verb} ${formatPath(path)}: ${reason}.`;
}
