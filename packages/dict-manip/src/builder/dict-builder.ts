import { ABSENT, entriesOf, keysOf, orElse, valuesOf } from '../dict/access.js';
import { enter } from '../dict/place.js';
import { toTransformer, type ValueTransformer } from '../dict/transformer.js';
import { fail, notADict } from '../failures.js';
import type { ValueAtKey } from '../types/value-at-path.js';
import { Contents } from './contents.js';
import {
  lookUp,
  makeCursor,
  resolve,
  resolvePath,
  type DictBuilderCursor,
  type DictBuilderKey,
} from './cursor.js';
import type {
  DictBuilderClass,
  DictBuilderDefaults,
  DictBuilderGetOptions,
  DictBuilderListOptions,
  DictBuilderOptions,
  DictBuilderPullOptions,
  DictBuilderUpdateOptions,
} from './options.js';
import { keysToTry, transferDicts, transferValue } from './transfer.js';

type Keys = readonly DictBuilderKey[] | DictBuilderCursor;

type Found<Source, Key> = Key extends PropertyKey | readonly PropertyKey[]
  ? Source extends DictBuilderCursor
    ? unknown
    : ValueAtKey<Source, Key>
  : unknown;

type Built<Class extends DictBuilderClass> = Class extends ObjectConstructor
  ? Record<string, unknown>
  : Class extends MapConstructor
    ? Map<PropertyKey, unknown>
    : InstanceType<Class>;

/**
 * Builds a dict from the parts of others, which it never changes. Every changing method returns the builder.
 *
 * @example
 * new DictBuilder({ kind: 'user' }).pullFrom({ login: 'ada' }, 'login', ['account', 'name']).build();
 * // { kind: 'user', account: { name: 'ada' } }
 */
export class DictBuilder<Class extends DictBuilderClass = ObjectConstructor> {
  /** Stands for the builder's contents at the time of the call that it is passed to. */
  static readonly CUR: DictBuilderCursor = /* @__PURE__ */ makeCursor((contents) => contents);

  readonly #contents: Contents;
  #other: unknown;
  #transformer: ValueTransformer | undefined;

  constructor(initial?: object | null, options: DictBuilderOptions<Class> = {}) {
    this.#contents = new Contents(options.clazz ?? Object);
    this.use(options).update(initial ?? {});
  }

  /** The class of the dicts that the builder creates. */
  get clazz(): Class {
    return this.#contents.clazz as Class;
  }

  /** The source that the `…Other` methods read. */
  get other(): unknown {
    return this.#other;
  }

  /** The transformer for calls that give none. */
  get transformer(): ValueTransformer | undefined {
    return this.#transformer;
  }

  /** Changes the defaults. One that is omitted stays, and `null` clears it. */
  use(defaults: DictBuilderDefaults): this {
    this.#transformer = this.#transformerFor(defaults);
    if (defaults.other !== undefined) this.#other = defaults.other ?? undefined;
    return this;
  }

  /** Copies the value at `key` in `other` to `as`. Throws `PATH_NOT_FOUND` or `PATH_BLOCKED`. */
  pullFrom<Source, const Key extends DictBuilderKey>(
    other: Source,
    key: Key,
    as: DictBuilderKey,
    options?: DictBuilderPullOptions<Found<Source, Key>>,
  ): this {
    transferValue(this.#contents, other, [key], as, this.#transformerFor(options), { unsafe: true });
    return this;
  }

  /** Like `pullFrom`, but does nothing where that throws, unless there is a `default` to store. */
  getFrom<Source, const Key extends DictBuilderKey>(
    other: Source,
    key: Key,
    as: DictBuilderKey,
    options?: DictBuilderGetOptions<Found<Source, Key>>,
  ): this {
    return this.getOneOfKeysFrom(other, as, [key], options);
  }

  /** Like `getFrom`, for the first of `keys` that is present. */
  getOneOfKeysFrom(other: unknown, as: DictBuilderKey, keys: Keys, options?: DictBuilderGetOptions): this {
    const contents = this.#contents;
    const transformer = this.#transformerFor(options);
    transferValue(contents, other, keysToTry(contents, keys), as, transformer, { ...options, unsafe: false });
    return this;
  }

  /** Finds a dict in `other`, transforms it, and assigns its top-level keys to the dict at `as`. */
  updateFrom(other: unknown, options: DictBuilderUpdateOptions = {}): this {
    transferDicts(this.#contents, other, this.#transformerFor(options), options);
    return this;
  }

  /** Like `updateFrom`, for each dict that `diveToDicts` finds in `list`. */
  updateFromList(list: unknown, options?: DictBuilderListOptions): this {
    return this.updateFrom(list, { ...options, valIsList: true });
  }

  /** `pullFrom` the stored `other`. */
  pullFromOther(key: DictBuilderKey, as: DictBuilderKey, options?: DictBuilderPullOptions): this {
    return this.pullFrom(this.#storedOther(), key, as, options);
  }

  /** `getFrom` the stored `other`. */
  getFromOther(key: DictBuilderKey, as: DictBuilderKey, options?: DictBuilderGetOptions): this {
    return this.getFrom(this.#storedOther(), key, as, options);
  }

  /** `getOneOfKeysFrom` the stored `other`. */
  getOneOfKeysFromOther(as: DictBuilderKey, keys: Keys, options?: DictBuilderGetOptions): this {
    return this.getOneOfKeysFrom(this.#storedOther(), as, keys, options);
  }

  /** `updateFrom` the stored `other`. */
  updateFromOther(options?: DictBuilderUpdateOptions): this {
    return this.updateFrom(this.#storedOther(), options);
  }

  /** The value at a key or path, or `fallback` if that is absent. */
  get(key: DictBuilderKey, fallback?: unknown): unknown {
    const { root } = this.#contents;
    return orElse(lookUp(root, root, key), fallback);
  }

  has(key: DictBuilderKey): boolean {
    return this.get(key, ABSENT) !== ABSENT;
  }

  /** Stores a copy of `value`, untransformed, at a key or path. Throws `PATH_BLOCKED`. */
  set(key: DictBuilderKey, value: unknown): this {
    const { root } = this.#contents;
    this.#contents.set(resolvePath(root, key, true), resolve(root, value, true), true);
    return this;
  }

  /** Removes a key or path, if it is present. */
  delete(key: DictBuilderKey): this {
    this.#contents.delete(resolvePath(this.#contents.root, key));
    return this;
  }

  /** Assigns a copy of each top-level value of a dict or a Map, untransformed. */
  update(data: object): this {
    const contents = this.#contents;
    const source = resolve(contents.root, data, true);
    if (!(source instanceof Map) && !contents.isDict(source)) fail(notADict('the data', source));
    const place = enter(source);
    const copies = entriesOf(source).map(
      ([key, value]) => [key, contents.copy(value, false, place, key)] as const,
    );
    for (const [key, value] of copies) contents.store(contents.root, key, value);
    return this;
  }

  keys(): PropertyKey[] {
    return keysOf(this.#contents.root);
  }

  values(): unknown[] {
    return valuesOf(this.#contents.root);
  }

  items(): [key: PropertyKey, value: unknown][] {
    return entriesOf(this.#contents.root);
  }

  /**
   * Gives a deep copy of the contents.
   *
   * @param options.strict With `false`, the dicts that the builder made become plain objects. Default: `true`.
   */
  build(options: { strict: false }): Record<string, unknown>;
  build(options?: { strict?: true }): Built<Class>;
  build(options?: { strict?: boolean }): Built<Class> | Record<string, unknown>;
  build(options?: { strict?: boolean }): unknown {
    return this.#contents.copy(this.#contents.root, options?.strict === false);
  }

  #storedOther(): unknown {
    return this.#other ?? fail(['NO_OTHER', 'The builder has no source: set one with use({ other })']);
  }

  #transformerFor(options?: { transformer?: unknown }): ValueTransformer | undefined {
    const own = options?.transformer;
    return own === undefined ? this.#transformer : toTransformer('transformer', own);
  }
}
