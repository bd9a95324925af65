import type { EachItem, EachValue, IsDynamic, StepsOf } from './steps.js';
import type { ValueAtPathOr } from './value-at-path.js';

/** A field's paths, as a union. */
type PathsOf<Field> = Field extends { from: infer From }
  ? From extends readonly unknown[]
    ? From[number]
    : From
  : Field;

type Found<Data, Field> = Field extends { transformer: (value: never) => infer Result }
  ? Result
  : 'transformer' extends keyof Field
    ? unknown
    : ValueAtPathOr<Data, PathsOf<Field>, never>;

type DefaultOf<Field, Otherwise> = Field extends { default: infer Default } ? Default : Otherwise;

/** `Item` in one list for each wildcard, or `Plain` if there is none. */
type Listed<Steps, Item, Plain> = Steps extends readonly [infer Step, ...infer Rest]
  ? Step extends EachItem | EachValue
    ? Listed<Rest, Item, Item>[]
    : Listed<Rest, Item, Plain>
  : Plain;

type Cell<Data, Field, Lists, Plain = Found<Data, Field> | DefaultOf<Field, never>> = Lists extends 'collect'
  ? true extends IsDynamic<PathsOf<Field>>
    ? unknown
    : Listed<StepsOf<PathsOf<Field>>, Found<Data, Field> | DefaultOf<Field, null>, Plain>
  : Plain;

type IsAlwaysSet<Data, Field, Lists> = Field extends { default: unknown }
  ? true
  : undefined extends ValueAtPathOr<Data, PathsOf<Field>, undefined>
    ? [Lists, Listed<StepsOf<PathsOf<Field>>, 0, 0>] extends ['collect', unknown[]]
      ? true
      : false
    : true;

type Cells<Data, Fields, Lists, AlwaysSet> = {
  -readonly [
    Name in keyof Fields as IsAlwaysSet<Data, Fields[Name], Lists> extends AlwaysSet ? Name : never
  ]: Cell<Data, Fields[Name], Lists>;
};

type Simplify<Row> = { [Name in keyof Row]: Row[Name] } & {};

/** A row that `reshape` makes from `Data`. A key that may be left out is optional. */
export type ReshapedRow<Data, Fields, Lists = 'product'> = string extends keyof Fields
  ? Record<string, unknown>
  : Simplify<Cells<Data, Fields, Lists, true> & Partial<Cells<Data, Fields, Lists, boolean>>>;
