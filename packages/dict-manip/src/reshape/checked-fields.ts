import type { ValueTransformer } from '../errors/arguments.js';
import type { CheckedPath } from '../types/completion.js';
import type { FoundBy, ReshapedRow, Skips, StartOf } from '../types/reshaped-row.js';
import type { ReshapeFields } from './fields.js';

/**
 * Lets the compiler infer the fields as written, without their functions. It can then type a function's
 * parameter from the paths beside it, which it could not if it had to know the function first.
 */
type Echo<Written> = Written | { [Key in keyof Written]: Echo<Written[Key]> };

/** A place for the compiler to infer from, which accepts nothing. */
export type Inferring<Fields, Written> =
  ([Fields] extends [unknown] ? never : Fields) | ([Written] extends [unknown] ? never : Echo<Written>);

/** What `Echo` infers still counts as a fresh object literal, which extends no type that lacks one of its keys. */
export type Aged<Fields> = {
  [Name in keyof Fields]: unknown extends Fields[Name] ? unknown : AgedField<Fields[Name]>;
};

type AgedField<Field> = { [Key in keyof Field]: Key extends 'fields' ? Aged<Field[Key]> : Field[Key] };

type CheckedPaths<Data, From> = From extends readonly unknown[]
  ? { readonly [Index in keyof From]: CheckedPath<Data, From[Index], true> }
  : CheckedPath<Data, From, true>;

/** Where the type is unknown, a transformer's parameter may name one. */
type TransformerOf<Value> = unknown extends Value ? ValueTransformer : (value: Value) => unknown;

interface Finding<Value> {
  default?: unknown;
  skipNull?: boolean;
  transformer?: TransformerOf<Value>;
}

/** Where the type of a field is not yet known, as after another function, `compute` may name one. */
type RowFor<Field, Row> = Field extends { compute: (row: infer Named) => unknown }
  ? {
      [Name in keyof Row]: unknown extends Row[Name]
        ? Name extends keyof Named
          ? Named[Name]
          : unknown
        : Row[Name];
    }
  : Row;

type Form<Data, Field, Lists, SkipNull, Row> = Field extends { from: infer From }
  ? { from: CheckedPaths<Data, From> } & Finding<FoundBy<Data, Field, SkipNull>>
  : Field extends { keyOf: infer Path }
    ? { keyOf: CheckedPath<Data, Path, true> } & Finding<FoundBy<Data, Field, SkipNull>>
    : Field extends { value: unknown }
      ? { value: unknown }
      : Field extends { compute: unknown }
        ? { compute: (row: RowFor<Field, Row>) => unknown }
        : Field extends { fields: infer Fields }
          ? Field extends { each: infer Path }
            ? {
                each: CheckedPath<Data, Path, true>;
                fields: CheckedFields<StartOf<Data, Field, SkipNull>, Fields, 'collect', SkipNull>;
                skipNull?: boolean;
              }
            : { fields: CheckedFields<Data, Fields, Lists, SkipNull>; skipNull?: boolean }
          : // Nothing is inferred of a field that holds only functions.
            { compute: (row: Row) => unknown } | { fields: ReshapeFields };

/** What fields that were written like this must be, to suit the data. */
export type CheckedFields<Data, Fields, Lists, SkipNull> = {
  [Name in keyof Fields]: Fields[Name] extends string
    ? CheckedPath<Data, Fields[Name], true>
    : Form<
        Data,
        Fields[Name],
        Lists,
        Skips<Fields[Name], SkipNull>,
        ReshapedRow<Data, Omit<Fields, Name>, Lists, SkipNull>
      >;
};
