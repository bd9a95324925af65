import { setOwn } from '@dictkit/dict-manip';
import type { Untyped } from '../keyed/keyed.js';
import { mapDicts, type Copies } from '../keyed/map-dicts.js';
import { toShape } from '../keyed/to-shape.js';
import { dictObjectStateOf } from './dict-object-state.js';
import { DictObject } from './dict-object.js';
import { DictState, tokenOf } from './dict-state.js';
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

/** Plain data in which each key of a `Dict` is followed by its token, if that token stands for it alone. */
function exportTokens(value: unknown, copies: Copies = new Map()): unknown {
  return mapDicts(value, copies, (dict) => {
    const state = dictObjectStateOf(dict);
    const copy = {};
    copies.set(dict, copy);
    for (const [key, item] of Object.entries(dict)) {
      const exported = exportTokens(item, copies);
      setOwn(copy, key, exported);
      const token = tokenOf(key);
      const [fit, rival] = (token && state?.keysFor(token)) || [];
      if (fit === key && rival === undefined) setOwn(copy, token!, exported);
    }
    return copy;
  });
}
