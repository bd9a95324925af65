import type { UnknownDict } from '@dictkit/dict-manip';
import { store } from './changes.js';
import type { KeyedState } from './keyed-state.js';
import { mapDicts, type Copies } from './map-dicts.js';
import type { Place } from './place.js';

/**
 * Copies the lists and dicts in a value that is to be stored at `place`. `blank` gives the state that
 * a dict is copied into, or `undefined` to keep that dict as it is.
 */
export function copyTree(
  value: unknown,
  place: Place,
  blank: (dict: UnknownDict, place?: Place) => KeyedState | undefined,
  copies: Copies = new Map(),
): unknown {
  function convert(dict: UnknownDict, at?: Place): unknown {
    const parent = blank(dict, at);
    if (!parent) return dict;
    copies.set(dict, parent.proxy);
    for (const [key, item] of Object.entries(dict)) {
      store(parent, key, mapDicts(item, copies, convert, { parent, key }));
    }
    return parent.proxy;
  }

  // A link back to an object that will hold the value stays a link.
  for (let above = place.parent; above; above = above.parent) copies.set(above.proxy, above.proxy);
  return mapDicts(value, copies, convert, place);
}
