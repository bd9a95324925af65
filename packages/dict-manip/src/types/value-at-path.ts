import type { ValueTransformer } from '../errors/arguments.js';
import type { UnlessGeneric } from './generic.js';
import type { Absent, CanHave, Lookup, Unset } from './lookup.js';
import type { HasWildcard, IsDynamic } from './steps.js';

type Resolve<Found, IfAbsent, IfUnset> = Found extends Absent
  ? IfAbsent
  : Found extends Unset
    ? IfUnset
    : Found;

/** A path that the type does not have gives `unknown`, since data often has more than its type says. */
type ReadKnown<Data, Path, IfAbsent, IfUnset, SkipNull> = Path extends unknown
  ? CanHave<Data, Path> extends true
    ? Resolve<Lookup<Data, Path, SkipNull>, IfAbsent, IfUnset>
    : unknown
  : never;

type ReadConstraint<Data, Path, IfAbsent, IfUnset, SkipNull> = (Data extends unknown
  ? { value: ReadKnown<Data, Path, IfAbsent, IfUnset, SkipNull> }
  : never)['value'];

export type Read<Data, Path, IfAbsent, IfUnset, SkipNull = false> = UnlessGeneric<
  IsDynamic<Path> extends true ? unknown : Data,
  ReadKnown<Data, Path, IfAbsent, IfUnset, SkipNull>,
  ReadConstraint<Data, Path, IfAbsent, IfUnset, SkipNull>
>;

/**
 * The type at a path, where the path is present.
 *
 * @example
 * type Name = ValueAtPath<{ crew?: { name: string }[] }, 'crew[0].name'>; // string
 */
export type ValueAtPath<Data, Path> = Read<Data, Path, never, undefined>;

/**
 * The type at a path, and `Fallback` if the path may be absent.
 *
 * @example
 * type Name = ValueAtPathOr<{ crew: string[] }, 'crew[0]', null>; // string | null
 */
export type ValueAtPathOr<Data, Path, Fallback> = Read<Data, Path, Fallback, Fallback>;

/** What may be written at a path. If the path is one of several, the value must suit them all. */
export type ValueForPath<Data, Path> = (
  Path extends unknown ? (value: Read<Data, Path, never, undefined, true>) => void : never
) extends (value: infer Value) => void
  ? Value
  : never;

type Held<Data, Path> =
  HasWildcard<Path> extends true
    ? Read<Data, Path, never, undefined, true>
    : ValueAtPathOr<Data, Path, undefined>;

/** Where the type is unknown, the parameter may name one. */
type KnownUpdater<Data, Path> =
  unknown extends Held<Data, Path> ? ValueTransformer : (value: Held<Data, Path>) => ValueForPath<Data, Path>;

/** The function that `updateIn` takes. */
export type Updater<Data, Path> = UnlessGeneric<
  Data,
  KnownUpdater<Data, Path>,
  (value: Held<Data, Path>) => ValueForPath<Data, Path>
>;

type AsPath<Key> = Key extends readonly unknown[] ? Key : Key extends null ? [] : [Key];

/** `ValueAtPath`, where a string is a literal key. */
export type ValueAtKey<Data, Key> = ValueAtPath<Data, AsPath<Key>>;

/** `ValueAtPathOr`, where a string is a literal key. */
export type ValueAtKeyOr<Data, Key, Fallback> = ValueAtPathOr<Data, AsPath<Key>, Fallback>;

/** The type at the first of several keys or paths that is present. */
export type ValueAtOneOf<Data, Keys, Fallback> = Keys extends readonly [infer First, ...infer Rest]
  ? ValueAtKeyOr<Data, First, ValueAtOneOf<Data, Rest, Fallback>>
  : Keys extends readonly []
    ? Fallback
    : ValueAtKeyOr<Data, Keys[number & keyof Keys], Fallback> | Fallback;
