import { isDict, setOwn } from '@dictkit/dict-manip';
import type { Copies } from '../keyed/copy-tree.js';
import { dictObjectStateOf } from './dict-object-state.js';
import { tokenOf } from './token.js';

/** Plain data in which each key of a `Dict` is followed by its token, if that token stands for it alone. */
export function exportTokens(value: unknown, copies: Copies = new Map()): unknown {
  if (!Array.isArray(value) && !isDict(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = Array.isArray(value) ? value.slice() : {};
  copies.set(value, copy);

  const state = dictObjectStateOf(value);
  for (const [key, item] of Object.entries(value)) {
    const exported = exportTokens(item, copies);
    setOwn(copy, key, exported);
    const token = tokenOf(key);
    if (token === undefined) continue;
    const [fit, rival] = state?.keysFor(token) ?? [];
    if (fit === key && rival === undefined) setOwn(copy, token, exported);
  }
  return copy;
}
