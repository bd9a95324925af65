import { ABSENT, entriesOf, keysOf, orElse, valuesOf } from '../dict/access.js';
import { isList, isObject } from '../dict/kinds.js';
import { checkOptions, toPairs, toTransformer, type ValueTransformer } from '../errors/arguments.js';
import { fail } from '../errors/failures.js';
import { deletePath } from '../paths/delete-path.js';
import { findBlocker } from '../paths/write-path.js';
import type { ValueAtKey } from '../types/value-at-path.js';
import { makeContents, type Contents } from './contents.js';
import { lookUp, makeCursor, resolvePath, type DictBuilderCursor, type DictBuilderKey } from './cursor.js';
import type {
  DictBuilderClass,
  DictBuilderDefaults,
  DictBuilderGetOptions,
  DictBuilderListOptions,
  DictBuilderOptions,
  DictBuilderPullOptions,
  DictBuilderUpdateOptions,
} from './options.js';
import { firstPresent, transferDicts, transferValue, type Settled } from './transfer.js';

type Keys = readonly (DictBuilderKey | null)[] | DictBuilderCursor;

const DEFAULTS = ['other', 'transformer'];
const GET_OPTIONS = ['transformer', 'default'];
const UPDATE_OPTIONS = ['key', 'keys', 'valIsList', 'as', 'transformer', 'unsafe', 'classes'];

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

  readonly #clazz: Class;
  readonly #contents: Contents;
  #other: unknown;
  #transformer: ValueTransformer | undefined;

  /** Starts from a copy of a dict, a `Map` or an iterable of `[key, value]` pairs. */
  constructor(initial?: object | null, options: DictBuilderOptions<Class> = {}) {
    checkOptions(options, ['clazz', ...DEFAULTS]);
    this.#clazz = (options.clazz ?? Object) as Class;
    this.#contents = makeContents(this.#clazz);
    this.use({ other: options.other, transformer: options.transformer });
    if (!isObject(initial) || this.#contents.isDict(initial) || !(Symbol.iterator in initial)) {
      this.update(initial ?? {});
    } else {
      const pairs = toPairs(initial as Iterable<unknown>);
      this.#contents.assign([], this.#contents.copy(pairs) as typeof pairs);
    }
  }

  /** The class of the dicts that the builder creates. */
  get clazz(): Class {
    return this.#clazz;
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
    this.#transformer = this.#settle(defaults, DEFAULTS).transformer;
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
    transferValue(this.#contents, other, key, as, {
      ...this.#settle(options, ['transformer']),
      unsafe: true,
    });
    return this;
  }

  /** Like `pullFrom`, but does nothing where that throws, unless there is a `default` to store. */
  getFrom<Source, const Key extends DictBuilderKey>(
    other: Source,
    key: Key,
    as: DictBuilderKey,
    options?: DictBuilderGetOptions<Found<Source, Key>>,
  ): this {
    transferValue(this.#contents, other, key, as, this.#settle(options, GET_OPTIONS));
    return this;
  }

  /** Like `getFrom`, for the first of `keys` that is present. `null` is `other` itself. */
  getOneOfKeysFrom(other: unknown, as: DictBuilderKey, keys: Keys, options?: DictBuilderGetOptions): this {
    const key = firstPresent(this.#contents.root, other, keys);
    return this.getFrom(other, key as DictBuilderKey, as, options);
  }

  /** Finds a dict in `other`, transforms it, and assigns its top-level keys to the dict at `as`. */
  updateFrom(other: unknown, options?: DictBuilderUpdateOptions): this {
    transferDicts(this.#contents, other, this.#settle(options, UPDATE_OPTIONS));
    return this;
  }

  /** Like `updateFrom`, for each dict that `diveToDicts` finds in `list`. */
  updateFromList(list: unknown, options?: DictBuilderListOptions): this {
    checkOptions(options, UPDATE_OPTIONS);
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
    return this.pullFrom(value, [], key, { transformer: null });
  }

  /** Removes a key or path, if it is present. */
  delete(key: DictBuilderKey): this {
    const { root, isDict } = this.#contents;
    if (!this.has(key)) return this;
    const path = resolvePath(root, key);
    // Any other Map or instance is shared with the source that it came from.
    const failure = findBlocker(root, path, (value) => isList(value) || isDict(value));
    if (failure) fail(failure);
    deletePath(root, path);
    return this;
  }

  /** Assigns a copy of each top-level value of a dict, untransformed. */
  update(data: object): this {
    return this.updateFrom(data, { transformer: null, unsafe: true });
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
   * Gives a deep copy of the contents. `build<Result>()` names its type, which nothing checks.
   *
   * @param options.strict With `false`, the dicts that the builder made become plain objects. Default: `true`.
   */
  build(options: { strict: false }): Record<string, unknown>;
  build(options?: { strict?: true }): Built<Class>;
  build<Result extends object = Built<Class> | Record<string, unknown>>(options?: {
    strict?: boolean;
  }): NoInfer<Result>;
  build(options?: { strict?: boolean }): unknown {
    checkOptions(options, ['strict']);
    return this.#contents.build(options?.strict === false);
  }

  #storedOther(): unknown {
    const message = 'The builder has no source: give `other` to its constructor, or call use({ other })';
    return this.#other ?? fail({ code: 'NO_OTHER', message });
  }

  #settle<Options extends DictBuilderPullOptions<never>>(
    options: Options | undefined,
    known: string[],
  ): Settled<Options> {
    checkOptions(options, known);
    const own = options?.transformer;
    return {
      ...options!,
      transformer: own === undefined ? this.#transformer : toTransformer('transformer', own),
    };
  }
}
