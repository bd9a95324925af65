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

type At<Data, Parent> = Parent extends '' ? Data : Exclude<Lookup<Data, Parent>, Absent | Unset>;

type FirstKey<Text> = Text extends `${infer Head}.${string}` ? Head : Text;

/** The compiler's error shows this name and its arguments. An editor offers the paths that it stands for. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type NoSuchKey<Wrong, PathsThatExist, Holder, Parent extends string> =
  PathsThatExist | PathsBelow<Holder, Parent, TwoLevels> | Exclude<Parent, ''>;

/** The paths below the longest start of `Text` that ends at a dot and that the data has. */
type Nearby<
  Data,
  Text,
  Parent extends string = '',
  Skipped extends string = '',
  Unmatched = Text,
> = Text extends `${infer Head}.${infer Tail}`
  ? CanHave<Data, `${Skipped}${Head}`> extends true
    ? Nearby<Data, Tail, `${Skipped}${Head}`, `${Skipped}${Head}.`>
    : Nearby<Data, Tail, Parent, `${Skipped}${Head}.`, Unmatched>
  : NoSuchKey<FirstKey<Unmatched>, PathsBelow<At<Data, Parent>, Parent, [0]>, At<Data, Parent>, Parent>;

/** For generic data, the path if the constraint has it. */
type IfConstraintHas<Data, Path> = (Data extends unknown
  ? { path: CanHave<Data, Path> extends true ? Path : never }
  : never)['path'];

/**
 * The type of a parameter that accepts only a path which the data's type has.
 *
 * @example
 * function read<Data, const Path extends DictPath>(data: Data, path: CheckedPath<Data, Path>) {
 *   return dig(data, path);
 * }
 */
export type CheckedPath<Data, Path, Wildcards = false> =
  IsDynamic<Path> extends true
    ? Path
    : [HasWildcard<Path>, Wildcards] extends [true, false]
      ? never
      : Path extends unknown
        ? | (CanHave<Data, Path> extends true ? Path : Nearby<Data, Path>)
          | NoInfer<IfConstraintHas<Data, Path>>
        : never;

type Suggestions<Data, Path> =
  IsDynamic<Path> extends true ? never : CanHave<Data, Path> extends true ? never : Nearby<Data, Path>;

/** Accepts any path, and completes those that the data's type has. */
export type CompletedPath<Data, Path extends DictPath> = Path | NoInfer<Suggestions<Data, Path>>;
