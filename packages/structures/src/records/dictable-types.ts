import type { Method } from '../keyed/keyed-state.js';

/** The fields of an instance: its properties, less its methods and `rawData`. */
export type DictableFields<T> = {
  [K in keyof T as K extends 'rawData' ? never : IsMethod<T[K]> extends true ? never : K]: T[K];
};

/** A field of type `any` fits `Method`, and is no method. */
type IsMethod<Value> = 0 extends 1 & Value ? false : [Value] extends [Method] ? true : false;

/** A dict in which each key that is a field of `T` has that field's type. It may have other keys. */
export type FieldSource<T> = object &
  (Partial<DictableFields<T>> | (Partial<DictableFields<T>> & Record<string, unknown>));

/** The type of a field, or else that of the fallback. A key that is known only as a string could be either. */
export type FieldOr<T, Key, Fallback> = Key extends keyof DictableFields<T>
  ? DictableFields<T>[Key]
  : string extends Key
    ? unknown
    : Fallback;
