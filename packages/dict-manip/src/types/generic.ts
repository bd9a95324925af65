// On generic data the compiler leaves a conditional type open, and assumes that either branch may result.
// Two exceptions get past that. It ignores a branch that is `any`. And to read `value` from
// `(Data extends unknown ? { value: … } : never)`, it puts the constraint of `Data` in its place.

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type MarkOf<Data> = [Data] extends [unknown] ? any : 'generic';

type Choose<Mark, Known, Generic> = (Mark extends unknown
  ? { value: unknown extends Mark ? Known : Generic }
  : never)['value'];

/** `Known`, in place of which the compiler assumes `Generic` as long as `Data` is a type parameter. */
export type UnlessGeneric<Data, Known, Generic> = Choose<MarkOf<Data>, Known, Generic>;

/** Unlike a bare `extends`, a comparison of functions is decided for generic types too. */
export type IsSame<X, Y> = ((value: X) => X) extends (value: Y) => Y ? true : false;
