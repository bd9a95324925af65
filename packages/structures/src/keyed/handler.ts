import type { UnknownDict } from '@dictkit/dict-manip';
import { findMember } from '../properties.js';
import { define, prepare, remove } from './changes.js';
import { STATE, StateSlot, type KeyedState } from './keyed-state.js';
import { isProbe } from './probes.js';

/** The one handler of every `Obj`, `DictObject` and `Dict`. What differs between them is in their state. */
export const handler: ProxyHandler<UnknownDict> = {
  set(target, key, value, receiver) {
    // An object that inherits from this one takes the value itself, as it would from a plain one.
    if (receiver !== StateSlot.of(target).proxy) return Reflect.set({ [key]: value }, key, value, receiver);
    prepare(liveState(target), key, value)();
    return true;
  },

  has: (target, key) => liveState(target).has(key) || (typeof key === 'symbol' && key in target),

  ownKeys(target) {
    const state = liveState(target);
    return state.order ? [...state.order] : Reflect.ownKeys(state.data);
  },

  getOwnPropertyDescriptor(target, key) {
    const own = Object.getOwnPropertyDescriptor(target, key);
    // Only an extensible Proxy may report a property that its target lacks, and only as configurable.
    if (own || !Object.isExtensible(target)) return own;
    const state = liveState(target);
    if (!state.has(key)) return undefined;
    return {
      value: state.read(key),
      writable: true,
      enumerable: Object.getOwnPropertyDescriptor(state.data, key)?.enumerable,
      configurable: true,
    };
  },

  deleteProperty(target, key) {
    remove(liveState(target), key);
    return true;
  },

  defineProperty: (target, key, descriptor) =>
    (descriptor.configurable !== false || holdsData(target)) && define(liveState(target), key, descriptor),

  preventExtensions: (target) => holdsData(target) && Reflect.preventExtensions(target),

  // V8 looks for a trap at each use, and finds the last one soonest.
  get(target, key, receiver) {
    const value = StateSlot.valuesOf(target)[key];
    if (value !== undefined) return value;
    const state = liveState(target);
    if (key === STATE) return state;
    if (state.has(key)) return state.read(key);
    const member = findMember(target, key);
    // The language and its tools probe for symbols, so an absent one is never a missing key.
    if (typeof key === 'symbol' || (member && typeof member.value !== 'function')) {
      return Reflect.get(target, key, receiver);
    }
    return !member && isProbe(key) ? undefined : state.missing(key, member?.value);
  },
};

function liveState(target: object): KeyedState {
  return StateSlot.of(target).live();
}

/** A Proxy can promise that something is permanent only if its own target holds the data. */
function holdsData(target: object): boolean {
  const state = StateSlot.of(target);
  return !state.pending && state.data === target;
}
