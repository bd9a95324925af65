import type { UnknownDict } from '@dictkit/dict-manip';
import type { Untyped } from '../keyed/keyed.js';
import { toShape } from '../keyed/to-shape.js';
import { copier } from '../keyed/tree.js';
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
  static 'dictkit.newState'(target: UnknownDict, options: DictObjectOptions): DictState {
    return Object.assign(new DictState(target, Dict.prototype), {
      options: { ...options, convertNested: true },
    });
  }

  static original(value: unknown): unknown {
    return toShape(value, 'dict', 'dict');
  }

  static export(value: unknown): unknown {
    return copier({ blank: () => ({}), entries: entriesWithTokens })(value);
  }
} as unknown as DictConstructor;

/** Each key of a `Dict` is followed by its token, if that token stands for it alone. */
function entriesWithTokens(dict: UnknownDict): [string, unknown][] {
  const state = dictObjectStateOf(dict);
  return Object.entries(dict).flatMap(([key, item]) => {
    const token = tokenOf(key);
    const [fit, rival] = (token && state?.keysFor(token)) || [];
    const names = fit === key && rival === undefined ? [key, token!] : [key];
    return names.map((name): [string, unknown] => [name, item]);
  });
}
