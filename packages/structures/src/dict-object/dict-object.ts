import type { UnknownDict } from '@dictkit/dict-manip';
import { fill, prepare, store } from '../keyed/changes.js';
import { deepCopier } from '../keyed/deep-copier.js';
import { entriesOf, type DictSource } from '../keyed/entries-of.js';
import { Keyed, type Untyped } from '../keyed/keyed.js';
import { toShape } from '../keyed/to-shape.js';
import { toKey } from '../properties.js';
import { DictObjectState, requiredState } from './dict-object-state.js';
import { convertDicts, familyOf } from './family.js';
import { changeOptions, type DictObjectOptions } from './options.js';
import type { DictObjectConstructor, DictObjectDepthOptions } from './types.js';

/** A `DictObject` has no members, so its type is that of its data. Without a type argument, any key compiles. */
export type DictObject<T = Untyped> = T;

/**
 * A dict in which reading a missing key throws `KeyError`, unless an option answers it.
 *
 * @example
 * const byLetter = new DictObject({}, { defaultFactory: () => [] });
 * byLetter.t.push('tea');
 * DictObject.toDict(byLetter); // { t: ['tea'] }
 */
export const DictObject = class extends Keyed {
  constructor(data?: DictSource, options: DictObjectOptions = {}) {
    super();
    const state = new.target['dictkit.newState'](this as UnknownDict, changeOptions({}, options));
    return fill(state, data) as unknown as this;
  }

  // `Dict` overrides this. The key is no symbol, since a bundler cannot drop a class with a computed key.
  static 'dictkit.newState'(target: UnknownDict, options: DictObjectOptions): DictObjectState {
    return Object.assign(new DictObjectState(target, DictObject.prototype), { options });
  }

  // `DictBuilder` calls this on each copy that it makes, and goes on to write to that copy.
  static 'dictkit.imitate'(blank: object, model: object): void {
    const state = requiredState(blank);
    state.options = { ...requiredState(model).options, readOnly: false };
    // With the keys in place, a `Dict` cannot mistake one for the token of another.
    for (const key of Object.keys(model)) store(state, key, undefined);
  }

  static configure(object: object, changes: DictObjectOptions): object {
    const root = requiredState(object);
    const { convertNested } = changeOptions(root.options, changes);
    if (convertNested && !root.options.convertNested) convertDicts(root, true);
    for (const state of familyOf(root)) state.options = changeOptions(state.options, changes);
    return object;
  }

  static get(object: object, key: PropertyKey, fallback?: unknown): unknown {
    const state = requiredState(object);
    const keys = state.keysFor(toKey(key));
    return keys.length === 1 ? state.read(keys[0]!) : fallback;
  }

  static setDefault(object: object, key: PropertyKey, value: unknown): unknown {
    const state = requiredState(object);
    const slot = state.slot(toKey(key));
    if (!state.has(slot)) prepare(state, slot, value)();
    return state.read(slot);
  }

  static update(object: object, data: DictSource): object {
    const state = requiredState(object);
    const steps = entriesOf(data).map(([key, value]) => prepare(state, key, value));
    for (const step of steps) step();
    return object;
  }

  static convertDicts(object: object, { recursive = true }: DictObjectDepthOptions = {}): object {
    convertDicts(requiredState(object), recursive);
    return object;
  }

  static toDict(object: object, { recursive = true }: DictObjectDepthOptions = {}): unknown {
    return toShape(requiredState(object).proxy, 'dict', recursive ? 'dict' : []);
  }

  static copy(object: object): object {
    const copy = requiredState(object).blank(Object.getPrototypeOf(object));
    for (const [key, value] of Object.entries(object)) store(copy, key, value);
    return copy.proxy;
  }

  static deepCopy(object: object): unknown {
    return deepCopier()(requiredState(object).proxy);
  }
} as unknown as DictObjectConstructor;
