import type { IsSame, UnlessGeneric } from './generic.js';
import type { AlwaysHas, Leaf } from './lookup.js';

/** The compiler compares a method's parameters both ways, unlike those of a callback in a property. */
type HasMethod<Value, Key = keyof Value> = Key extends keyof Value
  ? unknown extends Value[Key]
    ? false
    : [Value[Key], (...args: never[]) => never] extends [(...args: never[]) => unknown, Value[Key]]
      ? true
      : false
  : never;

/**
 * Whether a merge shares a value whole. Types do not tell a class from an interface, so one with private
 * members or methods is taken for a class, unless it is an object literal's type or an `Obj`.
 */
type IsWhole<Value> = Value extends Leaf | readonly unknown[] | ReadonlyMap<unknown, unknown>
  ? true
  : Value extends Record<string, unknown> | { isHardened: boolean }
    ? false
    : { [Key in keyof Value]: Value[Key] } extends Value
      ? true extends HasMethod<Value>
        ? true
        : false
      : true;

/** A type's keys and their modifiers. Without their values, two types cannot conflict. */
type Shape<Dict> = { [Key in keyof Dict]: unknown };

type MergedKey<A, B, Key, Arrays, Skip> = Key extends keyof B
  ? Key extends keyof A
    ? AlwaysHas<B, Key> extends true
      ? Merged<A[Key], B[Key], Arrays, Skip>
      : A[Key] | Merged<A[Key], Required<B>[Key], Arrays, Skip>
    : B[Key]
  : A[Key & keyof A];

type MergedDicts<A, B, Arrays, Skip, Keys = Shape<A> & Shape<B>> = {
  -readonly [Key in keyof Keys]: MergedKey<A, B, Key, Arrays, Skip>;
} & {};

type MergedLists<A, B extends readonly unknown[], Arrays> = Arrays extends 'replace'
  ? B
  : A extends readonly unknown[]
    ? (A[number] | B[number])[]
    : B;

type OntoAny<A, B, Arrays, Skip> = unknown extends A
  ? B & Record<string, unknown>
  : A extends unknown
    ? IsWhole<A> extends true
      ? B
      : MergedDicts<A, B, Arrays, Skip>
    : never;

type Merged<A, B, Arrays, Skip> = unknown extends B
  ? unknown
  : B extends readonly unknown[]
    ? MergedLists<A, B, Arrays>
    : B extends undefined
      ? Skip extends true
        ? A
        : B
      : IsWhole<B> extends true
        ? B
        : OntoAny<A, B, Arrays, Skip>;

/** Whatever `JSON.parse` is said to return, an input is a dict. */
type AsDict<Input> = unknown extends Input ? Record<string, unknown> : Input;

/** The inputs themselves are dicts, or the call throws, so their methods say nothing. */
type MergedInputs<A, B, Arrays, Skip> = B extends unknown
  ? A extends unknown
    ? MergedDicts<A, B, Arrays, Skip>
    : never
  : never;

/** A generic `A` merged with all or part of an `A` is an `A`. */
type KeepingGeneric<A, B, Result> = UnlessGeneric<
  A,
  Result,
  IsSame<B, Partial<A>> extends true ? A : IsSame<B, A> extends true ? A : Result
>;

/**
 * The type that `union` and `unionCopy` return.
 *
 * @example
 * type Both = UnionResult<{ db: { host: string } }, { db: { port: number } }>;
 * // { db: { host: string; port: number } }
 */
export type UnionResult<A, B, Arrays = 'replace', SkipUndefined = false> = KeepingGeneric<
  A,
  B,
  MergedInputs<AsDict<A>, AsDict<B>, Arrays, SkipUndefined>
>;

/** A layer that may be skipped is one in which every key may be missing. */
type AsLayer<Layer> = unknown extends Layer
  ? Layer
  : [NonNullable<Layer>] extends [never]
    ? Record<never, never>
    : [Layer] extends [object]
      ? Layer
      : Partial<NonNullable<Layer>>;

type Layered<Below, Layers, Arrays, Skip> = Layers extends readonly [infer First, ...infer Later]
  ? Layered<UnionResult<Below, AsLayer<First>, Arrays, Skip>, Later, Arrays, Skip>
  : Layers extends readonly []
    ? Below
    : Layers extends readonly [...infer Earlier, infer Last]
      ? UnionResult<Layered<Below, Earlier, Arrays, Skip>, AsLayer<Last>, Arrays, Skip>
      : UnionResult<Below, AsLayer<Layers[number & keyof Layers] | undefined>, Arrays, Skip>;

/** The type that `unionAll` returns. */
export type UnionOfAll<Layers extends readonly unknown[], Arrays, Skip> = KeepingGeneric<
  Layers[0],
  NonNullable<Layers[number]>,
  Layered<Record<never, never>, Layers, Arrays, Skip>
>;
