import { fail, nameOf, type Failure } from '../errors/failures.js';
import type { KeyPath } from '../steps/keys.js';

export const MAX_DEPTH = 512;

/** Where a walk is: a container, and the chain of containers that hold it. */
export interface Place {
  container: object;
  parent: Place | undefined;
  key: PropertyKey | undefined;
  depth: number;
}

export function pathTo(place: Place): PropertyKey[] {
  return place.parent ? [...pathTo(place.parent), place.key!] : [];
}

export function tooDeep(path: KeyPath): Failure {
  return ['TOO_DEEP', `Nesting passes ${MAX_DEPTH} levels under ${nameOf(path.slice(0, 8))}`, path];
}

/** Steps into a container, refusing a cycle and too much nesting. A walk's first step has no parent. */
export function enter(container: object, parent?: Place, key?: PropertyKey): Place {
  const place = { container, parent, key, depth: parent ? parent.depth + 1 : 1 };
  for (let outer = parent; outer; outer = outer.parent) {
    if (outer.container === container) {
      const path = pathTo(place);
      fail(['CYCLE', `Cycle: ${nameOf(path)} leads back to ${nameOf(pathTo(outer))}`, path]);
    }
  }
  if (place.depth > MAX_DEPTH) fail(tooDeep(pathTo(place)));
  return place;
}
