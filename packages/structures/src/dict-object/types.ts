import type { Untyped } from '../keyed/keyed.js';
import type { IfUntyped, SourceOf } from '../keyed/source-types.js';
import type { DictObjectOptions, DictOptions } from './options.js';

/** What a default may be: any value of `T`. */
type ValueOf<T> = IfUntyped<T, unknown, T[keyof T]>;

/** The value at a key, which is `unknown` where the type does not list that key. */
type ValueAt<T, K> = IfUntyped<T, Untyped, K extends keyof T ? T[K] : unknown>;

/** The options of `convertDicts` and `toDict`. */
export interface DictObjectDepthOptions {
  /** Go through every depth, and not only the first. Default: `true`. */
  recursive?: boolean;
}

/** The statics of `DictObject`, which `Dict` inherits. They work whatever keys the object has. */
export interface DictObjectStatics {
  /**
   * Changes the given options, also on the nested objects that `object` converted, and returns it.
   *
   * @example
   * DictObject.configure(new DictObject(), { defaultTo: 0 }).absent; // 0
   */
  configure<T extends object>(object: T, options: NoInfer<DictObjectOptions<ValueOf<T>>>): T;

  /**
   * The value at a key, or `fallback`. It never throws, warns or stores.
   *
   * @example
   * DictObject.get(new DictObject({ a: 1 }), 'b', 2); // 2
   */
  get<T extends object, K extends PropertyKey, Fallback = undefined>(
    object: T,
    key: K,
    fallback?: Fallback,
  ): ValueAt<Required<T>, K> | NoInfer<Fallback>;

  /**
   * Stores `value` if the key is absent, and returns what the key then holds.
   *
   * @example
   * DictObject.setDefault(new DictObject({ a: 1 }), 'a', 2); // 1
   */
  setDefault<T extends object, K extends keyof T>(object: T, key: K, value: Required<T>[K]): Required<T>[K];

  /**
   * Assigns each key of `data` and returns `object`. If one change is refused, none is made.
   *
   * @example
   * DictObject.update(new DictObject({ a: 1 }), { b: 2 }); // { a: 1, b: 2 }
   */
  update<T extends object>(object: T, data: NoInfer<SourceOf<T>>): T;

  /**
   * Turns the nested dicts, also in lists, into `DictObject`s with the same options, and returns `object`.
   *
   * @example
   * DictObject.convertDicts(new DictObject({ a: {} })).a instanceof DictObject; // true
   */
  convertDicts<T extends object>(object: T, options?: DictObjectDepthOptions): T;

  /**
   * The data as a plain object.
   *
   * @example
   * DictObject.toDict(new Dict({ a: { b: 1 } })); // { a: { b: 1 } }
   */
  toDict<T extends object>(object: T, options?: DictObjectDepthOptions): T;

  /**
   * A copy with the same class and options, which shares the nested values.
   *
   * @example
   * DictObject.copy(new DictObject({}, { defaultTo: 0 })).absent; // 0
   */
  copy<T extends object>(object: T): T;

  /**
   * A copy with the same class and options, which shares no dict, list, `Map`, `Set`, `Date` or typed array.
   *
   * @example
   * const order = new DictObject({ items: [] });
   * DictObject.deepCopy(order).items === order.items; // false
   */
  deepCopy<T extends object>(object: T): T;
}

/** The `DictObject` class. */
export interface DictObjectConstructor extends DictObjectStatics {
  /** Copies the keys of `data`: a dict, a `Map` or an iterable of pairs. */
  new (data?: object, options?: DictObjectOptions): Untyped;
  new <T extends object>(data?: SourceOf<T>, options?: DictObjectOptions<ValueOf<T>>): T;
  /** The first signature again, since `InstanceType` and the like see only the last. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  new (data?: object, options?: DictObjectOptions): Untyped;
  readonly prototype: Record<string, Untyped>;
}

/** The `Dict` class. */
export interface DictConstructor extends DictObjectStatics {
  /** Copies `data`, at every depth: a dict, a `Map` or an iterable of pairs. */
  new (data?: object, options?: DictOptions): Untyped;
  new <T extends object>(data?: SourceOf<T>, options?: DictOptions<ValueOf<T>>): T;
  /** The first signature again, since `InstanceType` and the like see only the last. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  new (data?: object, options?: DictOptions): Untyped;
  readonly prototype: Record<string, Untyped>;

  /**
   * Plain data with the original keys, from any mix of lists, plain dicts and `Dict`s.
   *
   * @example
   * Dict.original([new Dict({ 'zip code': 1 })]); // [{ 'zip code': 1 }]
   */
  original<T>(value: T): T;

  /**
   * Plain data in which each `Dict` has both spellings of its keys.
   *
   * @example
   * Dict.export(new Dict({ 'zip code': 1 })); // { 'zip code': 1, zip_code: 1 }
   */
  export<T>(value: T): T;
}
