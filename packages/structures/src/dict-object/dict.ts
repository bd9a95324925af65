import type { Untyped } from '../keyed/keyed.js';
import { toShape } from '../keyed/to-shape.js';
import { DictObject } from './dict-object.js';
import { DictState } from './dict-state.js';
import { exportTokens } from './export-tokens.js';
import type { DictObjectOptions } from './options.js';
import type { DictConstructor } from './types.js';

/** A `Dict` has no members, so its type is that of its data. Without a type argument, any key compiles. */
export type Dict<T = Untyped> = T;

/**
 * A nested-converting `DictObject` in which a key that is no identifier also answers to its token.
 *
 * @example
 * new Dict({ headers: { 'content-type': 'text/csv' } }).headers.content_type; // 'text/csv'
 */
export const Dict = class extends DictObject {
  static 'dictkit.newState'(target: object, options: DictObjectOptions): DictState {
    return new DictState(target, { ...options, convertNested: true }, Dict.prototype);
  }

  static original(value: unknown): unknown {
    return toShape(value, 'dict', 'dict');
  }

  static export(value: unknown): unknown {
    return exportTokens(value);
  }
} as unknown as DictConstructor;
