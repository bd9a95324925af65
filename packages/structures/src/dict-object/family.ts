import { copyTree, type Copies } from '../keyed/copy-tree.js';
import type { Key, Place } from '../keyed/place.js';
import { dictObjectStateOf, type DictObjectState } from './dict-object-state.js';

/** A `DictObject` and those that it made from its nested dicts, at every depth. */
export function familyOf(root: DictObjectState): DictObjectState[] {
  const family = [];
  // A set goes on to the items that are added while it is iterated, and takes a cycle only once.
  const reached = new Set<unknown>([root.proxy]);
  for (const value of reached) {
    const state = dictObjectStateOf(value);
    if (state && isAtOrBelow(state, root)) family.push(state);
    else if (!Array.isArray(value)) continue;
    for (const item of Object.values(value as object)) reached.add(item);
  }
  return family;
}

/** Turns the dicts that a `DictObject` holds, directly or in lists, into `DictObject`s with its options. */
export function convertDicts(root: DictObjectState, recursive: boolean): void {
  const family = familyOf(root);
  const copies: Copies = new Map(family.map(({ proxy }) => [proxy, proxy]));
  const isTooDeep = (place: Place): boolean => !recursive && holderOf(place) !== root;

  const changes = (recursive ? family : [root]).flatMap((state) =>
    Object.entries(state.proxy).flatMap(([key, value]): [DictObjectState, Key, unknown][] => {
      const converted = copyTree(
        value,
        { parent: state, key },
        (place, dict) => (isTooDeep(place) ? undefined : root.convert(place, dict)),
        copies,
      );
      if (Object.is(converted, value)) return [];
      state.checkUnlocked(key);
      return [[state, key, converted]];
    }),
  );
  for (const [state, key, converted] of changes) state.store(key, converted);
}

function isAtOrBelow(place: Place | undefined, root: Place): boolean {
  while (place && place !== root) place = place.parent;
  return place === root;
}

/** The nearest dict above a place, past any lists. */
function holderOf({ parent }: Place): Place | undefined {
  return parent && (parent.proxy ? parent : holderOf(parent));
}
