import { recordEntries } from '../keyed/entries-of.js';
import type { DictableFields, FieldOr, FieldSource } from './dictable-types.js';

/**
 * A base for classes that are built from dicts and turn back into them. The fields are the properties
 * that `new` gives an instance.
 *
 * @example
 * class Item extends Dictable { sku = ''; count = 1; }
 * Item.fromDict({ sku: 'tea', colour: 'green' }).toDict(); // { sku: 'tea', count: 1 }
 */
export class Dictable {
  /** A new instance, with the fields that the dict has. Its other keys are dropped. */
  static fromDict<T extends object>(this: new () => T, dict: FieldSource<T>): T {
    const instance = new this();
    for (const [key, value] of recordEntries(dict)) {
      if (Object.hasOwn(instance, key)) instance[key as keyof T] = value as T[keyof T];
    }
    return instance;
  }

  /** Yields `fromDict` of each dict, as it is asked for. */
  static *fromList<T extends object>(this: new () => T, dicts: Iterable<FieldSource<T>>): Generator<T, void> {
    for (const dict of dicts) yield (this as unknown as { fromDict(dict: object): T }).fromDict(dict);
  }

  /** The fields as a plain object. */
  toDict(): DictableFields<this> {
    return { ...this } as DictableFields<this>;
  }

  /** Makes `JSON.stringify` write `toDict()`. */
  toJSON(): DictableFields<this> {
    // The class's method, since a field may have taken the name.
    return Object.getPrototypeOf(this).toDict.call(this);
  }

  /** The value of a field, or `fallback` if there is no such field. */
  get<Key extends PropertyKey, Fallback = undefined>(
    key: Key,
    fallback?: Fallback,
  ): FieldOr<this, Key, Fallback>;
  get(key: PropertyKey, fallback?: unknown): unknown {
    return Object.hasOwn(this, key) ? this[key as keyof this] : fallback;
  }
}
