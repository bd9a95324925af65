import type { UnknownDict } from '@dictkit/dict-manip';
import { STATE, StateSlot } from './state-slot.js';

/** The one handler of every `Obj`, `DictObject` and `Dict`. What differs between them is in their state. */
export const handler: ProxyHandler<UnknownDict> = {
  get(target, key, receiver) {
    if (Object.hasOwn(target, key)) return Reflect.get(target, key, receiver);
    const state = StateSlot.of(target);
    if (key === STATE) return state;
    const slot = state.slot(key);
    if (Object.hasOwn(state.data, slot)) return state.read(slot);
    // The language and its tools probe for symbols, so an absent one is never a missing key.
    return typeof key === 'symbol' ? Reflect.get(target, key, receiver) : state.absent(key, receiver);
  },

  set(target, key, value) {
    StateSlot.of(target).prepare(key, value)();
    return true;
  },

  has: (target, key) => StateSlot.of(target).has(key) || (typeof key === 'symbol' && key in target),

  ownKeys(target) {
    const { order, data } = StateSlot.of(target);
    return order ? [...order] : Reflect.ownKeys(data);
  },

  getOwnPropertyDescriptor: (target, key) =>
    Object.getOwnPropertyDescriptor(target, key) ??
    // Only an extensible Proxy may report a property that its target lacks.
    (Object.isExtensible(target) ? StateSlot.of(target).describe(key) : undefined),

  deleteProperty(target, key) {
    StateSlot.of(target).delete(key);
    return true;
  },

  // A Proxy can promise that something is permanent only if its own target holds the data.
  defineProperty(target, key, descriptor) {
    const state = StateSlot.of(target);
    return (descriptor.configurable !== false || state.livesIn(target)) && state.define(key, descriptor);
  },

  preventExtensions: (target) => StateSlot.of(target).livesIn(target) && Reflect.preventExtensions(target),
};
