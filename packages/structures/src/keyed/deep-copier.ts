import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import { stateOf, type ParentLink } from './keyed-state.js';
import { copier, type Copier, type Copies } from './tree.js';

/**
 * Makes a function that copies dicts, lists, `Map`s, `Set`s, `Date`s and typed arrays, at every depth.
 * Other objects are shared, since only their class knows how to copy them.
 */
export function deepCopier(): Copier {
  const copies: Copies = new Map();
  const copy = copier({ blank: blankLike, copyOther }, copies);

  function copyOther(source: object): unknown {
    const prototype: unknown = Object.getPrototypeOf(source);
    if (prototype === Map.prototype) {
      const map = new Map();
      copies.set(source, map);
      for (const [key, item] of source as Map<unknown, unknown>) map.set(key, copy(item));
    } else if (prototype === Set.prototype) {
      const set = new Set();
      copies.set(source, set);
      for (const item of source as Set<unknown>) set.add(copy(item));
    } else if (prototype === Date.prototype) {
      copies.set(source, new Date(source as Date));
    } else if (ArrayBuffer.isView(source) && !(source instanceof DataView)) {
      // A Buffer's own `slice` shares its memory.
      copies.set(source, Uint8Array.prototype.slice.call(source));
    }
    return copies.get(source);
  }

  return copy;
}

function blankLike(dict: UnknownDict, link?: ParentLink): object {
  const state = stateOf(dict);
  const prototype = Object.getPrototypeOf(dict);
  // What was made as a root stays one, wherever it was put since.
  if (state) return state.blank(prototype, state.parent && link).proxy;
  const blank: object = Object.create(prototype);
  // `process.env` is a dict, but another object with its prototype is none.
  return isDict(blank) ? blank : {};
}
