import { isDict, setOwn } from '@dictkit/dict-manip';
import { store } from './changes.js';
import { stateOf } from './keyed-state.js';
import type { Copies } from './map-dicts.js';
import type { Place } from './place.js';

/**
 * Copies dicts, lists, `Map`s, `Set`s, `Date`s and typed arrays, at every depth. Other objects are shared,
 * since only their class knows how to copy them.
 */
export function deepCopy<T>(value: T, copies: Copies = new Map(), place?: Place): T {
  if (typeof value !== 'object' || value === null) return value;
  if (!copies.has(value)) copyInto(copies, value, place);
  return (copies.get(value) ?? value) as T;
}

/** Each copy is noted before it is filled, so that a cycle finds it. */
function copyInto(copies: Copies, source: object, place?: Place): void {
  const note = <Copy>(copy: Copy): Copy => (copies.set(source, copy), copy);
  const original = stateOf(source);
  const prototype: object | null = Object.getPrototypeOf(source);

  if (original) {
    // What was made as a root stays one, wherever it was put since.
    const parent = original.blank(prototype!, original.parent && place);
    note(parent.proxy);
    for (const [key, item] of Object.entries(source))
      store(parent, key, deepCopy(item, copies, { parent, key }));
  } else if (Array.isArray(source)) {
    const list = note(source.slice());
    list.forEach((item, key) => (list[key] = deepCopy(item, copies, { parent: place, key })));
  } else if (isDict(source)) {
    const dict: object = note(Object.create(prototype));
    for (const [key, item] of Object.entries(source))
      setOwn(dict, key, deepCopy(item, copies, { parent: place, key }));
  } else if (prototype === Map.prototype) {
    const map = note(new Map());
    for (const [key, item] of source as Map<unknown, unknown>) map.set(key, deepCopy(item, copies));
  } else if (prototype === Set.prototype) {
    const set = note(new Set());
    for (const item of source as Set<unknown>) set.add(deepCopy(item, copies));
  } else if (prototype === Date.prototype) {
    note(new Date(source as Date));
  } else if (ArrayBuffer.isView(source) && !(source instanceof DataView)) {
    // A Buffer's own `slice` shares its memory.
    note(Uint8Array.prototype.slice.call(source));
  }
}
