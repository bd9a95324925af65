// A path that the data has is its own parameter type. Any other path gets the nearby paths as its type:
// an editor offers those as completions, and the compiler lists them in its error.
import type { DictPath } from '../steps/keys.js';
import type { Absent, CanHave, DeclaredKeys, Leaf, Lookup, Unset } from './lookup.js';
import type { HasWildcard, IsDynamic, NeedsQuotes } from './steps.js';

type Append<Parent extends string, Key extends string> = Key extends NeedsQuotes
  ? `${Parent}["${Key}"]`
  : Parent extends ''
    ? Key
    : `${Parent}.${Key}`;

/** The paths below `Parent`, as many keys deep as `Depth` has items. */
type PathsBelow<Data, Parent extends string, Depth> = Depth extends [unknown, ...infer Deeper]
  ? Data extends Leaf | ReadonlyMap<unknown, unknown>
    ? never
    : Data extends readonly unknown[]
      ? `${Parent}[0]` | PathsBelow<Data[number], `${Parent}[0]`, Deeper>
      : PathsThrough<Data, DeclaredKeys<Data>, Parent, Deeper>
  : never;

type PathsThrough<Data, Key, Parent extends string, Depth> = Key extends keyof Data & (string | number)
  ? Append<Parent, `${Key}`> | PathsBelow<Data[Key], Append<Parent, `${Key}`>, Depth>
  : never;

/** Each further level would multiply the work by the width of the type. */
type TwoLevels = [0, 0];

/** The paths below the longest start of `Text` that ends at a dot and that the data has. */
type Nearby<
  Data,
  Text,
  Parent extends string = '',
  Skipped extends string = '',
> = Text extends `${infer Head}.${infer Tail}`
  ? CanHave<Data, `${Skipped}${Head}`> extends true
    ? Nearby<Data, Tail, `${Skipped}${Head}`, `${Skipped}${Head}.`>
    : Nearby<Data, Tail, Parent, `${Skipped}${Head}.`>
  : Parent extends ''
    ? PathsBelow<Data, '', TwoLevels>
    : Parent | PathsBelow<Exclude<Lookup<Data, Parent>, Absent | Unset>, Parent, TwoLevels>;

/** Accepts only a path without wildcards that the data's type has. */
export type CheckedPath<Data, Path extends DictPath> =
  IsDynamic<Path> extends true
    ? Path
    : HasWildcard<Path> extends true
      ? never
      : Path extends unknown
        ? CanHave<Data, Path> extends true
          ? Path
          : Nearby<Data, Path>
        : never;

type Suggestions<Data, Path> =
  IsDynamic<Path> extends true ? never : CanHave<Data, Path> extends true ? never : Nearby<Data, Path>;

/** Accepts any path, and completes those that the data's type has. */
export type CompletedPath<Data, Path extends DictPath> = Path | NoInfer<Suggestions<Data, Path>>;
