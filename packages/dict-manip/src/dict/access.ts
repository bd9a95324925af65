// Reading and writing the keys of a container: a dict, a list, a Map or a class instance.
import { isDict, isRootPrototype, type UnknownDict } from './is-dict.js';
import { isList, isObject } from './kinds.js';
import { defineOwn, setOwn } from './set-own.js';

/** What a read gives for a key that is not there, since `undefined` is a value like any other. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');

const INDEX = /^(0|[1-9]\d*)$/;

/** The position that a key names in a list, which may be out of range; `NaN` if the key is no index. */
export function toIndex(list: readonly unknown[], key: PropertyKey): number {
  if (typeof key === 'string') return INDEX.test(key) ? +key : NaN;
  if (!Number.isInteger(key)) return NaN;
  const index = key as number;
  return index < 0 ? index + list.length : index;
}

/** The getter or setter that an instance's class has under a key. A dict, list or Map has none. */
export function accessorOf(container: object, key: PropertyKey): PropertyDescriptor | undefined {
  if (isDict(container) || isList(container) || container instanceof Map) return undefined;
  // It stops before `Object.prototype`, which has the accessor `__proto__`.
  for (let holder = container; holder && !isRootPrototype(holder); holder = Object.getPrototypeOf(holder)) {
    const found = Object.getOwnPropertyDescriptor(holder, key);
    if (found) return holder === container || 'value' in found ? undefined : found;
  }
  return undefined;
}

/** The value under an own key or a class's getter, or `ABSENT`. */
export function readKey(container: unknown, key: PropertyKey): unknown {
  if (!isObject(container)) return ABSENT;
  if (isList(container)) {
    const index = toIndex(container, key);
    return index >= 0 && index in container ? container[index] : ABSENT;
  }
  if (container instanceof Map) return container.has(key) ? container.get(key) : ABSENT;
  // `Object.hasOwn` is a slower way to the same check.
  const isOwn = Object.prototype.hasOwnProperty.call(container, key);
  return isOwn || accessorOf(container, key)?.get ? (container as UnknownDict)[key] : ABSENT;
}

/** Stores a value through a class's setter, or else under an own key. */
export function writeKey(container: object, key: PropertyKey, value: unknown): void {
  if (accessorOf(container, key)?.set) (container as UnknownDict)[key] = value;
  else writeOwnKey(container, key, value);
}

/** Stores a value under an own key, whatever the container's class has. */
export function writeOwnKey(container: object, key: PropertyKey, value: unknown): void {
  if (isDict(container)) setOwn(container, key, value);
  else if (container instanceof Map) container.set(key, value);
  else defineOwn(container, key, value);
}

/** Removes a key that is known to be present. A list closes the gap. */
export function removeKey(container: object, key: PropertyKey): void {
  if (isList(container)) container.splice(toIndex(container, key), 1);
  else if (container instanceof Map) container.delete(key);
  else delete (container as UnknownDict)[key];
}

/** A Map's keys, or an object's own enumerable string keys. */
export function keysOf(container: object): PropertyKey[] {
  return container instanceof Map ? [...container.keys()] : Object.keys(container);
}

export function valuesOf(container: object): unknown[] {
  return keysOf(container).map((key) => readKey(container, key));
}

export function entriesOf(container: object): [PropertyKey, unknown][] {
  return keysOf(container).map((key) => [key, readKey(container, key)]);
}

/** What a read found, or `fallback` if it found nothing. */
export function orElse(found: unknown, fallback: unknown): unknown {
  return found === ABSENT ? fallback : found;
}

/** The value at the end of the keys, or `ABSENT`. */
export function readPath(data: unknown, keys: readonly PropertyKey[]): unknown {
  for (let depth = 0; depth < keys.length; depth++) data = readKey(data, keys[depth]!);
  return data;
}
