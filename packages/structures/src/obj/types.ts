import type { Untyped } from '../keyed/keyed.js';
import type { DeepPartial, IfUntyped, SourceOf } from '../keyed/source-types.js';
import type { ObjRecur } from '../keyed/to-shape.js';

type AsDict<T> = IfUntyped<T, Record<string, Untyped>, T>;
type ValueOf<T> = IfUntyped<T, Untyped, T[keyof T]>;
/** Once nested dicts become arrays, `T` no longer describes them. */
type Reshaped<T> = IfUntyped<T, Untyped, unknown>;
type KeepsKeys = 'dict' | readonly 'dict'[];
type Changes<T> = SourceOf<T, DeepPartial<T>>;

declare const DATA: unique symbol;

/** The members of an `Obj` that holds `T`. Data of the same name wins over each. */
export interface ObjMembers<T = Untyped> {
  /**
   * A plain object with the same keys. Nested `Obj`s stay as they are, unless `recur` gives them a shape.
   *
   * @example
   * new Obj({ a: { b: 1 } }).asDict('list'); // { a: [1] }
   */
  asDict(recur?: KeepsKeys): AsDict<T>;
  asDict(recur?: ObjRecur): { [K in keyof AsDict<T>]: Reshaped<T> };

  /**
   * An array of the values, in insertion order.
   *
   * @example
   * new Obj({ a: 1, b: { c: 2 } }).asList('list'); // [1, [2]]
   */
  asList(recur?: KeepsKeys): ValueOf<T>[];
  asList(recur?: ObjRecur): Reshaped<T>[];

  /**
   * A frozen array of the values, in insertion order.
   *
   * @example
   * new Obj({ a: 1, b: 2 }).asTuple(); // [1, 2]
   */
  asTuple(recur?: KeepsKeys): readonly ValueOf<T>[];
  asTuple(recur?: ObjRecur): readonly Reshaped<T>[];

  /**
   * Assigns each key of `data`, merging a dict into the branch that its key holds. If one change is
   * refused, none is made.
   *
   * @example
   * new Obj({ db: { port: 1 } }).update({ db: { host: 'h' } }); // { db: { port: 1, host: 'h' } }
   */
  update(data: Changes<T>): this;

  /**
   * Fixes the set of keys at every depth. Values can still change.
   *
   * @example
   * new Obj({ port: 1 }).harden().prot; // throws ObjAttributeError
   */
  harden(): this;

  /** Whether the set of keys is fixed. */
  readonly isHardened: boolean;

  /** Exists only for the compiler, so that the statics can tell the data from the members. */
  readonly [DATA]?: T;
}

type Shadowed<T> = keyof ObjMembers & keyof T;

/** `T`, with the members whose names it does not use for data. */
export type TypedObj<T> = IfUntyped<
  T,
  Untyped,
  string extends keyof T
    ? ObjMembers<T> & T
    : [Shadowed<T>] extends [never]
      ? T & ObjMembers<T>
      : T & UnshadowedMembers<T>
>;

/** `Omit` would fix `this` as the members alone, so the two that return it are spelled out. */
type UnshadowedMembers<T> = Omit<
  Omit<ObjMembers<T>, 'update' | 'harden'> & { update(data: Changes<T>): TypedObj<T>; harden(): TypedObj<T> },
  Shadowed<T>
>;

/** The data of an `Obj` or of one of its branches. */
type DataIn<O> = IfUntyped<O, Untyped, typeof DATA extends keyof O ? NonNullable<O[typeof DATA]> : O>;

/** The `Obj` class. Its statics work whatever keys an `Obj` has. */
export interface ObjConstructor {
  /** Copies `init`, then assigns the keys of `overrides`. Each is a dict, a `Map` or an iterable of pairs. */
  new (init?: object, overrides?: object): Untyped;
  new <T extends object>(init?: Changes<T>, overrides?: Changes<T>): TypedObj<T>;
  /** The first signature again, since `InstanceType` and the like see only the last. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  new (init?: object, overrides?: object): Untyped;
  readonly prototype: Record<string, Untyped>;

  /**
   * A live view of a dict, which copies nothing and writes plain objects into it.
   *
   * @example
   * const config = {};
   * Obj.wrap(config).log.level = 'info';
   * config; // { log: { level: 'info' } }
   */
  wrap(dict: object): Untyped;
  wrap<T extends object>(dict: DeepPartial<T>): TypedObj<T>;

  /** `obj.asDict(recur)`. */
  asDict<O extends object>(obj: O, recur?: KeepsKeys): AsDict<DataIn<O>>;
  asDict<O extends object>(obj: O, recur?: ObjRecur): { [K in keyof AsDict<DataIn<O>>]: Reshaped<O> };
  /** `obj.asList(recur)`. */
  asList<O extends object>(obj: O, recur?: KeepsKeys): ValueOf<DataIn<O>>[];
  asList<O extends object>(obj: O, recur?: ObjRecur): Reshaped<O>[];
  /** `obj.asTuple(recur)`. */
  asTuple<O extends object>(obj: O, recur?: KeepsKeys): readonly ValueOf<DataIn<O>>[];
  asTuple<O extends object>(obj: O, recur?: ObjRecur): readonly Reshaped<O>[];
  /** `obj.update(data)`. */
  update<O extends object>(obj: O, data: NoInfer<Changes<DataIn<O>>>): O;
  /** `obj.harden()`. */
  harden<O extends object>(obj: O): O;
  /** `obj.isHardened`. */
  isHardened(obj: object): boolean;
}
