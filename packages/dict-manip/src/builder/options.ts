import type { ValueTransformer } from '../errors/arguments.js';
import type { DictBuilderCursor, DictBuilderKey } from './cursor.js';

/** A class for the dicts that a builder creates: `Object`, `Map`, `Obj`, or any that takes no arguments. */
export type DictBuilderClass<Instance extends object = object> = new () => Instance;

export interface DictBuilderDefaults {
  /** The source that the `…Other` methods read. `null` clears it. Default: none. */
  other?: unknown;
  /** The transformer for calls that give none. `null` clears it. Default: none. */
  transformer?: ValueTransformer | null;
}

export interface DictBuilderOptions<
  Class extends DictBuilderClass = DictBuilderClass,
> extends DictBuilderDefaults {
  /** The class of the root and of each dict that the builder creates. Default: `Object`. */
  clazz?: Class;
}

export interface DictBuilderPullOptions<Value = unknown> {
  /** Turns a copy of what was found into what is stored; `null` for none. Default: the builder's. */
  transformer?: ValueTransformer<Value> | null;
}

export interface DictBuilderGetOptions<Value = unknown> extends DictBuilderPullOptions<Value> {
  /** Stored, untransformed, if nothing is found. Default: nothing is stored. */
  default?: unknown;
}

export interface DictBuilderListOptions extends DictBuilderPullOptions<Record<string, unknown>> {
  /** Where the keys are assigned. Default: the root. */
  as?: DictBuilderKey;
  /** Throw instead of skipping a value or replacing what is in the way. Default: `false`. */
  unsafe?: boolean;
  /** The class of the dicts created on the way to `as`, or one class for each depth. Default: `clazz`. */
  classes?: DictBuilderClass | readonly (DictBuilderClass | null | undefined)[];
}

export interface DictBuilderUpdateOptions extends DictBuilderListOptions {
  /** Where the dict is in the source. Default: without `keys`, the source itself. */
  key?: DictBuilderKey;
  /** Places to try in turn, after `key`. `null` is the source itself. Default: none. */
  keys?: readonly (DictBuilderKey | null)[] | DictBuilderCursor;
  /** Use each dict that `diveToDicts` finds in the value. Default: `false`. */
  valIsList?: boolean;
}
