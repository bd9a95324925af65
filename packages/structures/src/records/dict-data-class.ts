import { setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { recordEntries } from '../keyed/entries-of.js';
import { applyDictConfig, type DictConfig, type DictConfigMode } from './dict-config.js';
import type { DictableFields, FieldOr, FieldSource } from './dictable-types.js';
import { Dictable } from './dictable.js';
import { RAW_STATE, rawDataHandler, type RawState, type RawTarget } from './raw-data-handler.js';

/**
 * A `Dictable` that keeps the whole source in `rawData`. Keys that are no field are read and written as
 * if they were.
 *
 * @example
 * class Item extends DictDataClass { sku = ''; }
 * Item.fromDict({ sku: 'tea', colour: 'green' }).colour; // 'green'
 */
export class DictDataClass extends Dictable {
  [key: string]: unknown;

  /** Shapes `toDict()`. Any string compiles as `mode`, since a subclass's literal widens to `string`. */
  declare static dictConfig?: DictConfig<DictConfigMode | (string & {})>;

  /** A shallow copy of the source, with the later changes to keys that are no field. */
  declare rawData: Record<string, unknown>;

  constructor() {
    super();
    const target = this as unknown as RawTarget;
    const state: RawState = { target, isLoaded: false, sealed: new Set() };
    Object.defineProperties(this, { rawData: { value: {}, writable: true }, [RAW_STATE]: { value: state } });
    return new Proxy(target, rawDataHandler) as unknown as this;
  }

  /** A new instance, with the fields that the dict has, and the whole dict in `rawData`. */
  static override fromDict<T extends object>(this: new () => T, dict: FieldSource<T>): T {
    const instance = new this();
    const state = (instance as RawTarget)[RAW_STATE];
    const fields = fieldsOf(state);
    for (const [key, value] of recordEntries(dict)) {
      setOwn(state.target.rawData, key, value);
      if (Object.hasOwn(fields, key)) instance[key as keyof T] = value as T[keyof T];
    }
    state.isLoaded = true;
    return instance;
  }

  /** The fields and the raw data as a plain object, shaped by the class's `dictConfig`. */
  override toDict(): DictableFields<this> {
    const { dictConfig = {} } = Object.getPrototypeOf(this).constructor as typeof DictDataClass;
    const fields = fieldsOf((this as unknown as RawTarget)[RAW_STATE]);
    return applyDictConfig(dictConfig, fields, this.rawData) as DictableFields<this>;
  }

  /** The value of a field or of a raw key, even one named like a method, or else `fallback`. */
  override get<Key extends PropertyKey, Fallback = undefined>(
    key: Key,
    fallback?: Fallback,
  ): FieldOr<this, Key, Fallback>;
  override get(key: PropertyKey, fallback?: unknown): unknown {
    if (Object.prototype.propertyIsEnumerable.call(this, key)) return this[key as string];
    return Object.hasOwn(this.rawData, key) ? this.rawData[key as string] : fallback;
  }
}

function fieldsOf({ target, sealed }: RawState): UnknownDict {
  return Object.fromEntries(Object.entries(target).filter(([key]) => !sealed.has(key)));
}
