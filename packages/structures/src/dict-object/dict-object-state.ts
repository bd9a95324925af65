import { formatPath, type UnknownDict } from '@dictkit/dict-manip';
import { store } from '../keyed/changes.js';
import { copyTree } from '../keyed/copy-tree.js';
import { KeyedState, stateOf, type Method } from '../keyed/keyed-state.js';
import type { Copies } from '../keyed/map-dicts.js';
import { pathTo, type Place } from '../keyed/place.js';
import { cannot, wrongArgument } from '../messages.js';
import type { Key } from '../properties.js';
import { KeyError } from './key-error.js';
import type { DictObjectOptions } from './options.js';

const KEYS_SHOWN = 8;

/** The state of a `DictObject`. */
export class DictObjectState extends KeyedState {
  constructor(
    target: object,
    /** Never changed in place: nested objects and copies share it. */
    public options: DictObjectOptions,
    /** The prototype that nested dicts get. A subclass's members stay with the root. */
    readonly nestedPrototype: object,
    place?: Place,
  ) {
    super(target, place);
  }

  blank(prototype: object, place?: Place): this {
    const Kind = this.constructor as new (...args: ConstructorParameters<typeof DictObjectState>) => this;
    return new Kind(Object.create(prototype), this.options, this.nestedPrototype, place);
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
    if (!defaultFactory && !('defaultTo' in this.options)) throw this.notFound(key);

    if (typeof warnKeyNotFound === 'function') warnKeyNotFound(key);
    else if (warnKeyNotFound)
      console.warn(`Key ${formatPath(pathTo(this, key))} not found: using the default.`);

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
    return copyTree(value, { parent: this, key }, (dict, place) => this.convert(dict, place), copies);
  }

  /** The state that a nested dict is copied into. A `DictObject` that a user constructed stays as it is. */
  convert(dict: UnknownDict, place?: Place): this | undefined {
    const state = dictObjectStateOf(dict);
    return state && !state.parent ? undefined : this.blank(this.nestedPrototype, place);
  }

  private notFound(key: string): KeyError {
    const keys = Object.keys(this.proxy);
    const shown = keys.slice(0, KEYS_SHOWN).map((known) => JSON.stringify(known));
    if (keys.length > KEYS_SHOWN) shown.push(`and ${keys.length - KEYS_SHOWN} more`);
    const present = keys.length === 0 ? 'there are no keys' : `the keys are ${shown.join(', ')}`;
    return new KeyError(
      `${present}. Test with \`in\`, or use DictObject.get`,
      'KEY_NOT_FOUND',
      pathTo(this, key),
    );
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
