import { types } from 'node:util';

/** Every object that a value is or holds, once each. It runs no getter, and does not look into a Proxy. */
export function* objectsIn(value: unknown): Generator<object> {
  const found = new Set<object>();
  const note = (part: unknown): unknown => typeof part === 'object' && part !== null && found.add(part);
  note(value);
  for (const object of found) {
    yield object;
    if (types.isProxy(object) || ArrayBuffer.isView(object)) continue;
    if (types.isMap(object) || types.isSet(object)) object.forEach((item, key) => (note(key), note(item)));
    for (const key of Object.keys(object)) note(Object.getOwnPropertyDescriptor(object, key)?.value);
  }
}

/** Whether a value is or holds what reading uses up: a `Response`, a stream or an iterator. */
export function isReadOnce(value: unknown): boolean {
  for (const object of objectsIn(value)) {
    try {
      if ('bodyUsed' in object || Symbol.asyncIterator in object) return true;
      if (Symbol.iterator in object && 'next' in object && typeof object.next === 'function') return true;
    } catch {
      // A Proxy that refuses unknown keys is none of these.
    }
  }
  return false;
}
