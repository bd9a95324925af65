import type { UnknownDict } from '@dictkit/dict-manip';
import { store } from '../keyed/changes.js';
import { handler } from '../keyed/handler.js';
import { KeyedState, pathTo, stateOf, type Method, type ParentLink } from '../keyed/keyed-state.js';
import { isProbedWord } from '../keyed/probes.js';
import { copyBelow, type Copies } from '../keyed/tree.js';
import { cannot, nearestKey, showPath, suggest, wrongArgument } from '../messages.js';
import type { Key } from '../properties.js';
import { KeyError } from './key-error.js';
import type { DictObjectOptions } from './options.js';

const KEYS_SHOWN = 8;

/** The state of a `DictObject`. */
export class DictObjectState extends KeyedState {
  readonly proxy = new Proxy(this.target, handler);
  /** Never changed in place: nested objects and copies share it. */
  options: DictObjectOptions = {};

  blank(prototype: object, link?: ParentLink): this {
    const Kind = this.constructor as new (...args: ConstructorParameters<typeof DictObjectState>) => this;
    const state = new Kind(Object.create(prototype), this.nestedPrototype, link);
    state.options = this.options;
    return state;
  }

  /** The keys that `key` stands for: itself if it is present, and in a `Dict` those that it is the token of. */
  keysFor(key: Key): Key[] {
    return this.has(key) ? [key] : [];
  }

  missing(key: string, method?: Method): unknown {
    if (method) return method;
    const { defaultTo, defaultFactory, storeDefault, warnKeyNotFound, readOnly } = this.options;
    // `await` and `JSON.stringify` probe for these two, and would call a function.
    if (key === 'then' || key === 'toJSON') return typeof defaultTo === 'function' ? undefined : defaultTo;
    if (!defaultFactory && !('defaultTo' in this.options)) {
      if (isProbedWord(key)) return undefined;
      throw this.notFound(key);
    }

    if (typeof warnKeyNotFound === 'function') warnKeyNotFound(key);
    else if (warnKeyNotFound)
      console.warn(`Key ${showPath(pathTo(this, key))} not found: using the default.`);

    const value = defaultFactory ? defaultFactory(key) : defaultTo;
    if (!(storeDefault ?? defaultFactory) || readOnly || !Object.isExtensible(this.data)) return value;
    store(this, key, this.adopt(key, value));
    return this.read(key);
  }

  check(verb: string, key: Key): void {
    if (!this.options.readOnly) return;
    const reason = 'the object is read-only. Allow changes with DictObject.configure(o, { readOnly: false })';
    throw new TypeError(cannot(verb, pathTo(this, key), reason));
  }

  adopt(key: Key, value: unknown, copies?: Copies): unknown {
    if (!this.options.convertNested || typeof value !== 'object') return value;
    return copyBelow({ parent: this, key }, value, (dict, link) => this.convert(dict, link), copies);
  }

  /** The object that a nested dict is copied into. A `DictObject` that a user constructed stays as it is. */
  convert(dict: UnknownDict, link?: ParentLink): object | undefined {
    const state = dictObjectStateOf(dict);
    return state && !state.parent ? undefined : this.blank(this.nestedPrototype, link).proxy;
  }

  private notFound(key: string): KeyError {
    const keys = Object.keys(this.proxy);
    const shown = keys.slice(0, KEYS_SHOWN).map((known) => JSON.stringify(known));
    if (keys.length > KEYS_SHOWN) shown.push(`and ${keys.length - KEYS_SHOWN} more`);
    const present = keys.length === 0 ? 'there are no keys' : `the keys are ${shown.join(', ')}`;
    const nearest = nearestKey(key, keys);
    const advice = suggest(nearest, 'Test with `in`, or use DictObject.get');
    return new KeyError(`${present}. ${advice}`, 'KEY_NOT_FOUND', pathTo(this, key), nearest);
  }
}

/** The state of a `DictObject` or `Dict`, and `undefined` for any other value. */
export function dictObjectStateOf(value: unknown): DictObjectState | undefined {
  const state = stateOf(value);
  // Not `instanceof`: the object may come from the other build.
  return state && 'options' in state ? (state as DictObjectState) : undefined;
}

/** The state of the argument of a static. */
export function requiredState(value: unknown): DictObjectState {
  const state = dictObjectStateOf(value);
  if (!state) throw wrongArgument('a DictObject', value);
  return state;
}
