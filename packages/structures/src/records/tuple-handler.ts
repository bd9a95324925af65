import type { UnknownDict } from '@dictkit/dict-manip';
import { cannot } from '../messages.js';
import { findMember, put, type Key } from '../properties.js';
import { isPosition, layoutOf } from './tuple-layout.js';

/** The one handler of every named tuple. It reads positions, and refuses changes aloud, in sloppy mode too. */
export const tupleHandler: ProxyHandler<UnknownDict> = {
  get: (target, key, receiver) =>
    isPosition(key) ? Object.values(target)[Number(key)] : Reflect.get(target, key, receiver),

  set(target, key, value, receiver) {
    if (!Object.hasOwn(target, key) && findMember(target, key)?.set)
      return Reflect.set(target, key, value, receiver);
    checkChange(target, 'set', key);
    put(target, key, value);
    return true;
  },

  defineProperty(target, key, descriptor) {
    // The fields are permanent properties, which the language itself guards.
    if (!Object.hasOwn(target, key)) checkChange(target, 'set', key);
    return Reflect.defineProperty(target, key, descriptor);
  },

  deleteProperty(target, key) {
    if (Object.hasOwn(target, key) || isPosition(key)) checkChange(target, 'delete', key);
    return Reflect.deleteProperty(target, key);
  },
};

function checkChange(target: object, verb: string, key: Key): void {
  const { name, fields, readOnly } = layoutOf(target)!;
  const isField = isPosition(key) || fields.includes(key as string);
  if (!isField && !readOnly) return;
  const reason = isField ? `the fields of ${name} cannot change` : `${name} is read-only`;
  throw new TypeError(cannot(verb, [key], `${reason}. Build another with fromDict`));
}
