import type { Leaf } from './lookup.js';

type NotADict = Leaf | readonly unknown[] | ReadonlyMap<unknown, unknown>;

/** A type's keys and their modifiers. Without their values, two types cannot conflict. */
type Shape<Dict> = { [Key in keyof Dict]: unknown };

type MergedKey<A, B, Key, Arrays> = Key extends keyof B
  ? Key extends keyof A
    ? Record<never, never> extends Pick<B, Key>
      ? A[Key] | UnionResult<A[Key], Required<B>[Key], Arrays>
      : UnionResult<A[Key], B[Key], Arrays>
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

/**
 * The type that `union` and `unionCopy` return.
 *
 * @example
 * type Both = UnionResult<{ db: { host: string } }, { db: { port: number } }>;
 * // { db: { host: string; port: number } }
 */
export type UnionResult<A, B, Arrays = 'replace'> = unknown extends B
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
