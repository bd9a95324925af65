import { keysOf } from '../dict/access.js';
import { isBranch, isList } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import { fail, notADict } from '../errors/failures.js';
import { appendKey } from '../steps/format-path.js';
import { copyTree } from '../walk/copy-tree.js';
import { enter, walk } from '../walk/walk.js';

/**
 * Turns nested dicts and lists into one dict keyed by string paths. An empty dict or list is kept as a
 * value, so that `unflatten` can restore it.
 *
 * @example
 * flatten({ size: { w: 2 }, tags: ['a'], notes: [] }); // { 'size.w': 2, 'tags[0]': 'a', notes: [] }
 */
export function flatten(data: object): Record<string, unknown> {
  if (!isBranch(data)) fail(notADict('data', data));
  const flat = {};
  const pathAtDepth = [''];
  for (const { value, key, depth } of walk(enter(data))) {
    if (depth === 0) continue;
    const path = (pathAtDepth[depth] = appendKey(pathAtDepth[depth - 1]!, key!));
    if (!isBranch(value)) setOwn(flat, path, value);
    else if ((isList(value) ? value : keysOf(value)).length === 0) setOwn(flat, path, copyTree(value));
  }
  return flat;
}
