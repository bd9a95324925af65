import { readKey } from '../dict/access.js';
import { isDict, type UnknownDict } from '../dict/is-dict.js';
import { isList, isObject } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import { expectOneOf } from '../errors/arguments.js';
import { copyTree } from '../walk/copy-tree.js';
import { enter, type Trail } from '../walk/walk.js';
import { dropRepeats } from './drop-repeats.js';

const ARRAY_MODES = ['replace', 'concat', 'unique'] as const;

/** What a merge does where both sides hold a list. */
export type UnionArrays = (typeof ARRAY_MODES)[number];

export interface UnionOptions<Arrays extends UnionArrays = UnionArrays> {
  /**
   * Where both sides hold a list: `'replace'` takes the second, `'concat'` joins them, and `'unique'`
   * joins them and drops deep-equal repeats. Default: `'replace'`.
   */
  arrays?: Arrays;
}

function mergeInto(target: UnknownDict, source: UnknownDict, arrays: UnionArrays, trail: Trail): void {
  for (const key of Object.keys(source)) {
    const value = source[key];
    const held = isObject(value) && readKey(target, key);
    if (isDict(held) && isDict(value)) {
      mergeInto(held, value, arrays, enter(value, trail, key));
    } else if (arrays !== 'replace' && isList(held) && isList(value)) {
      const joined = held.concat(copyTree(value, trail, key));
      setOwn(target, key, arrays === 'unique' ? dropRepeats(joined, trail, key) : joined);
    } else {
      setOwn(target, key, copyTree(value, trail, key));
    }
  }
}

/** Merges `source` into `target`, copying the dicts and lists that it takes. */
export function mergeDicts(target: UnknownDict, source: UnknownDict, options?: UnionOptions): UnknownDict {
  const arrays = options?.arrays ?? 'replace';
  expectOneOf('arrays', ARRAY_MODES, arrays);
  mergeInto(target, source, arrays, enter(source));
  return target;
}
