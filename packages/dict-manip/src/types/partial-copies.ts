// The types of the copies that have only some paths, or lack one.
import type { UnlessGeneric } from './generic.js';
import type { Absent, AlwaysHas, DeclaredKeys, Leaf, Step } from './lookup.js';
import type { Simplify } from './reshaped-row.js';
import type { EachItem, EachValue, FilterStep, IsDynamic, StepsOf } from './steps.js';

/** Whether a step can lead to a key of a dict. */
type Names<First, Key> = First extends EachValue
  ? true
  : [`${First & (string | number)}` & `${Key & (string | number)}`] extends [never]
    ? false
    : true;

/** Of a union of paths as steps, the rest of those that lead through a dict's key. */
type Below<Steps, Key> = Steps extends readonly [infer First, ...infer Rest]
  ? Names<First, Key> extends true
    ? Rest
    : never
  : never;

/** The same for an item of a list. */
type BelowItem<Steps, Item> = Steps extends readonly [infer First, ...infer Rest]
  ? [Step<Item[], First>] extends [Absent]
    ? never
    : Rest
  : never;

/** To `[*]` and to a filter, a value that is no list is its own item. */
type FromLoneItem<Steps> = Steps extends readonly [EachItem | FilterStep, ...infer Rest]
  ? FromLoneItem<Rest>
  : Steps;

/** Whether one path picks something, for each member of a union. */
type Finds<Value, Steps> = Steps extends readonly [infer First, ...infer Rest]
  ? Value extends readonly unknown[]
    ? First extends EachItem | FilterStep
      ? true
      : false
    : First extends EachItem
      ? Finds<Value, Rest>
      : Value extends Leaf
        ? false
        : First extends EachValue
          ? true
          : AlwaysHas<Value, First> extends true
            ? Finds<Value[First & keyof Value], Rest>
            : false
  : true;

type AlwaysFinds<Value, Steps> = Steps extends unknown
  ? [Finds<Value, Steps>] extends [true]
    ? true
    : never
  : never;

type PickedKeys<Dict, Steps, Sure> = {
  -readonly [
    Key in keyof Dict as [Below<Steps, Key>] extends [never]
      ? never
      : (true extends AlwaysFinds<Dict[Key], Below<Steps, Key>> ? true : false) extends Sure
        ? Key
        : never
  ]: Picked<Dict[Key], Below<Steps, Key>>;
};

type PickedItem<Item, Steps> = Item extends unknown
  ? [BelowItem<Steps, Item>] extends [never]
    ? never
    : Picked<Item, BelowItem<Steps, Item>>
  : never;

type Picked<Data, Steps, Own = FromLoneItem<Steps>> = unknown extends Data
  ? unknown
  : [] extends Steps
    ? Data
    : Data extends readonly unknown[]
      ? PickedItem<Data[number], Steps>[]
      : [] extends Own
        ? Data
        : Data extends ReadonlyMap<infer Key, infer Value>
          ? Map<Key, Picked<Value, Below<Own, Key>>>
          : Data extends Leaf
            ? never
            : Simplify<PickedKeys<Data, Own, true> & Partial<PickedKeys<Data, Own, false>>>;

type AsTuple<Steps> = Steps extends readonly [...infer Each] ? Each : never;

/** What `pickPaths` gives for a union of paths. */
export type WithOnlyPaths<Data, Path> =
  true extends IsDynamic<Path> ? unknown : Picked<Data, AsTuple<StepsOf<Path>>>;

/** `Sure` is whether the steps so far lead to every value that has this type. */
type Removed<Data, Steps, Sure = true> = Steps extends readonly [infer First, ...infer Rest]
  ? Data extends readonly unknown[]
    ? Rest extends []
      ? number extends Data['length']
        ? Data
        : Data[number][]
      : { [Index in keyof Data]: Removed<Data[Index], Rest, First extends EachItem ? Sure : false> }
    : Data extends Leaf | ReadonlyMap<unknown, unknown>
      ? Data
      : First extends EachItem | FilterStep
        ? Removed<Data, Rest, First extends EachItem ? Sure : false>
        : RemovedFromDict<Data, First, Rest, string extends First ? false : Sure>
  : Data;

type NamedKeys<Dict, First, Key = DeclaredKeys<Dict>> = Key extends keyof Dict
  ? Names<First, Key> extends true
    ? Key
    : never
  : never;

type RemovedFromDict<Dict, First, Rest, Sure> = Rest extends []
  ? Simplify<
      {
        [Key in keyof Dict as Key extends NamedKeys<Dict, First> ? never : Key]: Dict[Key];
      } & (Sure extends true ? unknown : Partial<Pick<Dict, NamedKeys<Dict, First>>>)
    >
  : {
      [Key in keyof Dict]: Names<First, Key> extends true
        ? Removed<Dict[Key], Rest, First extends EachValue ? Sure : Key extends First ? Sure : false>
        : Dict[Key];
    };

/** `Whole` if the data without the path is still of its type. */
type Without<Data, Path, Whole, Rest = Removed<Data, StepsOf<Path>>> = unknown extends Data
  ? Whole
  : [Rest] extends [Data]
    ? Whole
    : Rest;

type ConstraintWithout<Data, Path, Whole> = (Data extends unknown
  ? { value: Without<Data, Path, Whole> }
  : never)['value'];

/** What `removeIn` gives: the data's own type, unless that requires the key which is removed. */
export type WithoutPath<Data, Path> =
  true extends IsDynamic<Path>
    ? Data
    : UnlessGeneric<Data, Without<Data, Path, Data>, ConstraintWithout<Data, Path, Data>>;
