import type { EachItem, EachValue, HasWildcard, IsDynamic, StepsOf, Wildcard } from './steps.js';
import type { Read, ValueAtPath, ValueAtPathOr } from './value-at-path.js';

/** A field's paths, as a union. */
type PathsOf<Field> = Field extends { from: infer From }
  ? From extends readonly unknown[]
    ? From[number]
    : From
  : Field extends { keyOf: infer Path }
    ? Path
    : Field;

/** Whether a field takes `null` for absent, given the setting around it. */
export type Skips<Field, Around> = Field extends { skipNull: infer Own extends boolean } ? Own : Around;

type Kept<Value, SkipNull> = SkipNull extends true
  ? unknown extends Value
    ? unknown
    : NonNullable<Value>
  : Value;

/** A Map may have keys of any type. */
type KeyIn<Holder> = unknown extends Holder
  ? string
  : Holder extends ReadonlyMap<infer Key, unknown>
    ? Key
    : string;

type KeyAt<Data, Path> =
  StepsOf<Path> extends readonly [...infer Before, infer Last]
    ? Last extends EachValue
      ? KeyIn<ValueAtPath<Data, Before>>
      : number
    : string | number;

/** What a field's paths find, which is what its transformer gets. */
export type FoundBy<Data, Field, SkipNull> = Field extends { keyOf: infer Path }
  ? KeyAt<Data, Path>
  : Kept<Read<Data, PathsOf<Field>, never, never, SkipNull>, SkipNull>;

type Transformed<Data, Field, SkipNull> = Field extends { transformer: (value: never) => infer Result }
  ? Result
  : 'transformer' extends keyof Field
    ? unknown
    : FoundBy<Data, Field, SkipNull>;

type DefaultOf<Field, Otherwise> = Field extends { default: infer Default } ? Default : Otherwise;

/** `Item` in one list for each wildcard, or `Plain` if there is none. */
type Listed<Steps, Item, Plain> = Steps extends readonly [infer Step, ...infer Rest]
  ? Step extends Wildcard
    ? Listed<Rest, Item, Item>[]
    : Listed<Rest, Item, Plain>
  : Plain;

type PathCell<
  Data,
  Field,
  Lists,
  SkipNull,
  Value = Transformed<Data, Field, SkipNull>,
> = Lists extends 'collect'
  ? true extends IsDynamic<PathsOf<Field>>
    ? unknown
    : Listed<
        StepsOf<PathsOf<Field>>,
        Value | (Field extends { keyOf: unknown } ? never : DefaultOf<Field, null>),
        Value | DefaultOf<Field, never>
      >
  : Value | DefaultOf<Field, never>;

/** Where the paths of a nested field start. */
export type StartOf<Data, Field, SkipNull> = Field extends { each: infer Path }
  ? Kept<Read<Data, HasWildcard<Path> extends true ? Path : WithItems<Path>, never, never, true>, SkipNull>
  : Data;

type WithItems<Path> =
  IsDynamic<Path> extends true
    ? Path
    : StepsOf<Path> extends readonly [...infer Steps]
      ? [...Steps, EachItem]
      : never;

type Cell<Data, Field, Lists, SkipNull> = Field extends { value: infer Value }
  ? Value
  : Field extends { compute: infer Compute }
    ? Compute extends (row: never) => infer Result
      ? Result
      : unknown
    : Field extends { fields: infer Fields }
      ? Field extends { each: unknown }
        ? ReshapedRow<StartOf<Data, Field, SkipNull>, Fields, 'collect', SkipNull>[]
        : ReshapedRow<Data, Fields, Lists, SkipNull>
      : PathCell<Data, Field, Lists, SkipNull>;

type MayLack<Data, Path, SkipNull, Value = ValueAtPathOr<Data, Path, undefined>> = undefined extends Value
  ? true
  : null extends Value
    ? true extends SkipNull
      ? true
      : false
    : false;

type IsAlwaysSet<Data, Field, Lists, SkipNull> = Field extends
  | { default: unknown }
  | { value: unknown }
  | { compute: unknown }
  | { fields: unknown }
  | { keyOf: readonly [] }
  ? true
  : MayLack<Data, PathsOf<Field>, SkipNull> extends true
    ? [Lists, Listed<StepsOf<PathsOf<Field>>, 0, 0>] extends ['collect', unknown[]]
      ? true
      : false
    : true;

type Cells<Data, Fields, Lists, SkipNull, AlwaysSet> = {
  -readonly [
    Name in keyof Fields as IsAlwaysSet<
      Data,
      Fields[Name],
      Lists,
      Skips<Fields[Name], SkipNull>
    > extends AlwaysSet
      ? Name
      : never
  ]: Cell<Data, Fields[Name], Lists, Skips<Fields[Name], SkipNull>>;
};

export type Simplify<Row> = { [Name in keyof Row]: Row[Name] } & {};

/** A row that `reshape` makes from `Data`. A key that may be left out is optional. */
export type ReshapedRow<Data, Fields, Lists = 'product', SkipNull = false> = string extends keyof Fields
  ? Record<string, unknown>
  : Simplify<
      Cells<Data, Fields, Lists, SkipNull, true> & Partial<Cells<Data, Fields, Lists, SkipNull, boolean>>
    >;
