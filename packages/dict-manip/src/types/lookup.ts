// `readKey` and `readPath` for the compiler.
import type { EachItem, EachValue, FilterStep, IsDynamic, StepsOf } from './steps.js';

export declare const absent: unique symbol;
export declare const unset: unique symbol;

/** In a lookup's result: the path may be absent. */
export type Absent = typeof absent;

/** In a lookup's result: the last key is optional. */
export type Unset = typeof unset;

/** What no path leads into. */
export type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | ReadonlySet<unknown>
  | ((...args: never[]) => unknown);

/** `0` and `'0'` are one key. */
type Respelt<Key> = Key extends number ? `${Key}` : Key extends `${infer N extends number}` ? N : never;

type Property<Dict, Key extends keyof Dict> =
  Record<never, never> extends Pick<Dict, Key>
    ? Required<Dict>[Key] | (undefined extends Dict[Key] ? Unset : Absent)
    : Dict[Key];

type InDict<Dict, Key> = Key extends EachValue
  ? Required<Dict>[keyof Dict] | Absent
  : Key extends keyof Dict
    ? string extends keyof Dict
      ? Property<Dict, Key> | (Key extends DeclaredKeys<Dict> ? never : Absent)
      : Property<Dict, Key> | (number extends keyof Dict ? Absent : never)
    : [Respelt<Key> & keyof Dict] extends [never]
      ? string extends Key
        ? unknown
        : Absent
      : InDict<Dict, Respelt<Key>>;

/** The keys that a type names, without its index signatures. */
export type DeclaredKeys<Dict> = keyof {
  [Key in keyof Dict as Record<never, never> extends Record<Key, 0> ? never : Key]: 0;
};

export type AlwaysHas<Dict, Key> = Key extends DeclaredKeys<Dict> & keyof Dict
  ? Record<never, never> extends Pick<Dict, Key>
    ? false
    : true
  : false;

type InTuple<List extends readonly unknown[], Index extends string> = Index extends keyof List
  ? Property<List, Index>
  : number extends List['length']
    ? List[number] | Absent
    : [Index, List] extends ['-1', readonly [...unknown[], infer Last]]
      ? Last
      : Index extends `-${string}`
        ? List[number] | Absent
        : `${number}` extends Index
          ? List[number] | Absent
          : Absent;

type InList<List extends readonly unknown[], Key> = Key extends number | `${number}`
  ? InTuple<List, `${Key}`>
  : string extends Key
    ? unknown
    : Absent;

type EachOf<Data> = Data extends readonly unknown[] ? Data[number] | Absent : Data;

/** Whether a value of this type can read as the text. */
type CanSpell<Value, Text> = unknown extends Value
  ? true
  : Value extends string | number | bigint | boolean | null
    ? [`${Value}` & Text] extends [never]
      ? false
      : true
    : false;

/** The members of a union that a filter can let through. */
type Passing<Item, Keys, Text> = Item extends unknown
  ? true extends CanSpell<Walk<Item, Keys>, Text>
    ? Item
    : never
  : never;

export type Step<Data, Key> = Key extends EachItem
  ? EachOf<Data>
  : Key extends FilterStep<infer Keys, infer Text>
    ? Passing<EachOf<Data>, Keys, Text> | Absent
    : // A Map comes first, because it also has every member of a ReadonlySet.
      Data extends ReadonlyMap<infer MapKey, infer Value>
      ? (Key extends MapKey | EachValue ? Value : never) | Absent
      : Data extends Leaf
        ? Absent
        : Data extends readonly unknown[]
          ? InList<Data, Key>
          : [keyof Data] extends [never]
            ? unknown
            : InDict<Data, Key>;

type NullAsAbsent<Data> = Data extends null | undefined ? Absent : Data;

/** With `SkipNull`, a `null` or `undefined` on the way is no list of one. */
type Walk<Data, Steps, SkipNull = false> = unknown extends Data
  ? unknown
  : Steps extends readonly [infer Key, ...infer Rest]
    ? Walk<Step<SkipNull extends true ? NullAsAbsent<Data> : Data, Key>, Rest, SkipNull>
    : Data;

/** The type at a path, in a union with `Absent` or `Unset` if it may be missing. */
export type Lookup<Data, Path, SkipNull = false> =
  IsDynamic<Path> extends true ? unknown : Walk<Data, StepsOf<Path>, SkipNull>;

/** Whether any value of the data's type can have the path. */
export type CanHave<Data, Path> = [Lookup<Data, Path>] extends [Absent] ? false : true;
