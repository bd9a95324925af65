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
