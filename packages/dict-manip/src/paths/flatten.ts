import type { UnknownDict } from '../dict/is-dict.js';
import { isBranch, isList } from '../dict/kinds.js';
import { enter, type Place } from '../walk/walk.js';
import { setOwn } from '../dict/set-own.js';
import { fail, notADict } from '../errors/failures.js';
import { appendKey } from '../steps/format-path.js';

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

  const addBranch = (branch: object, path: string, place: Place): void => {
    const keys = isList(branch) ? [...branch.keys()] : Object.keys(branch);
    if (path && keys.length === 0) setOwn(flat, path, isList(branch) ? [] : {});
    for (const key of keys) {
      const value = (branch as UnknownDict)[key];
      if (isBranch(value)) addBranch(value, appendKey(path, key), enter(value, place, key));
      else setOwn(flat, appendKey(path, key), value);
    }
  };

  addBranch(data, '', enter(data));
  return flat;
}
