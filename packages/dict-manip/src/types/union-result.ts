import type { DeclaredKeys, Leaf } from './lookup.js';

type NotADict = Leaf | readonly unknown[] | ReadonlyMap<unknown, unknown>;

/** A type's keys and their modifiers. Without their values, two types cannot conflict. */
type Shape<Dict> = { [Key in keyof Dict]: unknown };

type AlwaysHas<Dict, Key extends keyof Dict> =
  Key extends DeclaredKeys<Dict> ? (Record<never, never> extends Pick<Dict, Key> ? false : true) : false;

type MergedKey<A, B, Key, Arrays> = Key extends keyof B
  ? Key extends keyof A
    ? AlwaysHas<B, Key> extends true
      ? Merged<A[Key], B[Key], Arrays>
      : A[Key] | Merged<A[Key], Required<B>[Key], Arrays>
    : B[Key]
  : A[Key & keyof A];

type MergedDicts<A, B, Arrays, Keys = Shape<A> & Shape<B>> = {
  -readonly [Key in keyof Keys]: MergedKey<A, B, Key, Arrays>;
} & {};

type MergedLists<A, B extends readonly unknown[], Arrays> = Arrays extends 'replace'
  ? B
  : A extends readonly unknown[]
    ? (A[number] | B[number])[]
    : B;

type Merged<A, B, Arrays> = unknown extends B
  ? unknown
  : B extends readonly unknown[]
    ? MergedLists<A, B, Arrays>
    : B extends NotADict
      ? B
      : unknown extends A
        ? B & Record<string, unknown>
        : A extends NotADict
          ? B
          : MergedDicts<A, B, Arrays>;

/** Whatever `JSON.parse` is said to return, an input is a dict. */
type AsDict<Input> = unknown extends Input ? Record<string, unknown> : Input;

/**
 * The type that `union` and `unionCopy` return.
 *
 * @example
 * type Both = UnionResult<{ db: { host: string } }, { db: { port: number } }>;
 * // { db: { host: string; port: number } }
 */
export type UnionResult<A, B, Arrays = 'replace'> = Merged<AsDict<A>, AsDict<B>, Arrays>;
