/** Values that are stored as they are, though they are objects. */
type Leaf =
  readonly unknown[] | Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Callable;
type Callable = (...args: never[]) => unknown;

/** `T` with every key optional, at every depth. */
export type DeepPartial<T> = T extends Leaf
  ? T
  : T extends object
    ? { [K in keyof T]?: DeepPartial<T[K]> }
    : T;

/** One `[key, value]` pair of `T`. */
type Pair<T> = readonly [keyof T, T[keyof T]];

/** Chooses by whether `T` is the untyped form. */
export type IfUntyped<T, Then, Else> = 0 extends 1 & T ? Then : Else;

/** Some of the keys of `T`, as a dict, a `Map` or an iterable of pairs. */
export type SourceOf<T, Dict = Partial<T>> = IfUntyped<T, object, Dict | Iterable<Pair<T>>>;
