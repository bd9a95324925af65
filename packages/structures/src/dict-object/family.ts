import type { UnknownDict } from '@dictkit/dict-manip';
import { checkUnlocked, store } from '../keyed/changes.js';
import { copyTree } from '../keyed/copy-tree.js';
import type { Copies } from '../keyed/map-dicts.js';
import type { Place } from '../keyed/place.js';
import type { Key } from '../properties.js';
import { dictObjectStateOf, type DictObjectState } from './dict-object-state.js';

/** A `DictObject` and those that it made from its nested dicts, at every depth. */
export function familyOf(root: DictObjectState): DictObjectState[] {
  const family: DictObjectState[] = [];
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

  const changes = (recursive ? family : [root]).flatMap((state) =>
    Object.entries(state.proxy).flatMap(([key, value]): [DictObjectState, Key, unknown][] => {
      const blank = (dict: UnknownDict, place?: Place): DictObjectState | undefined =>
        recursive || holderOf(place) === root ? state.convert(dict, place) : undefined;
      const converted = copyTree(value, { parent: state, key }, blank, copies);
      if (Object.is(converted, value)) return [];
      checkUnlocked(state, 'set', key);
      return [[state, key, converted]];
    }),
  );
  for (const [state, key, converted] of changes) store(state, key, converted);
}

function isAtOrBelow(place: Place | undefined, root: Place): boolean {
  while (place && place !== root) place = place.parent;
  return place === root;
}

/** The nearest dict above a place, past any lists. */
function holderOf(place: Place | undefined): Place | undefined {
  const parent = place?.parent;
  return parent && (parent.proxy ? parent : holderOf(parent));
}
