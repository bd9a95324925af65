import { setOwn } from '@dictkit/dict-manip';
import { mapDicts, type Copies } from '../keyed/map-dicts.js';
import { dictObjectStateOf } from './dict-object-state.js';
import { tokenOf } from './token.js';

/** Plain data in which each key of a `Dict` is followed by its token, if that token stands for it alone. */
export function exportTokens(value: unknown, copies: Copies = new Map()): unknown {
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
