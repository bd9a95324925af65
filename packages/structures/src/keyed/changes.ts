import type { UnknownDict } from '@dictkit/dict-manip';
import { cannot } from '../messages.js';
import { findMember, put, type Key } from '../properties.js';
import { entriesOf, type DictSource } from './entries-of.js';
import { pathTo, type KeyedState } from './keyed-state.js';

/** Checks an assignment and returns the step that makes it, so that many can be checked before any is made. */
export function prepare(state: KeyedState, key: Key, value: unknown): () => void {
  const slot = state.slot(key);
  const setter = (Object.getOwnPropertyDescriptor(state.data, slot) ?? findMember(state.target, slot))?.set;
  if (setter) return () => setter.call(state.proxy, value);
  state.check('set', slot);
  checkUnlocked(state, 'set', slot);
  const adopted = state.adopt(slot, value);
  return () => store(state, slot, adopted);
}

/** Stores a value as it is, unchecked. */
export function store(state: KeyedState, slot: Key, value: unknown): void {
  put(state.add(slot, value), slot, value);
}

/** Takes in what a constructor was given, and returns the object. */
export function fill(state: KeyedState, source: DictSource | undefined): UnknownDict {
  const copies = new Map([[source, state.proxy]]);
  for (const [key, value] of entriesOf(source ?? [])) store(state, key, state.adopt(key, value, copies));
  return state.proxy;
}

/** Does the work of `Object.defineProperty`. */
export function define(state: KeyedState, key: Key, descriptor: PropertyDescriptor): boolean {
  const slot = state.slot(key);
  const own = Object.getOwnPropertyDescriptor(state.data, slot);
  // Changing only the attributes, as `Object.freeze` does, is no write.
  if (!own || 'value' in descriptor || descriptor.get || descriptor.set) state.check('set', slot);
  if (!own) checkUnlocked(state, 'set', slot);
  // The language requires a permanent property to hold the very value that was given.
  const result = { ...own, ...descriptor };
  if (descriptor.value && (result.writable || result.configurable))
    descriptor.value = state.adopt(slot, descriptor.value);
  return Reflect.defineProperty(state.add(slot), slot, descriptor);
}

/** Deletes a key, if it is there. */
export function remove(state: KeyedState, key: Key): void {
  const slot = state.slot(key);
  if (state.has(slot)) {
    state.check('delete', slot);
    checkUnlocked(state, 'delete', slot);
    state.drop(slot);
  }
}

/** Throws if the language forbids the change. Left to itself, it would say nothing in sloppy mode. */
export function checkUnlocked(state: KeyedState, verb: 'set' | 'delete', slot: Key): void {
  const own = Object.getOwnPropertyDescriptor(state.data, slot);
  if (own ? (verb === 'set' ? own.writable : own.configurable) : Object.isExtensible(state.data)) return;
  throw new TypeError(cannot(verb, pathTo(state, slot), 'it is frozen or sealed. Make the change in a copy'));
}
