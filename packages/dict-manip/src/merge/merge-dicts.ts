import { readKey } from '../dict/access.js';
import { isDict, type UnknownDict } from '../dict/is-dict.js';
import { isList, isObject } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import { checkOptions, choiceIn, flagIn } from '../errors/arguments.js';
import { copyTree } from '../walk/copy-tree.js';
import { enter } from '../walk/walk.js';
import { dropRepeats } from './drop-repeats.js';

const ARRAY_MODES = ['replace', 'concat', 'unique'] as const;

/** What a merge does where both sides hold a list. */
export type UnionArrays = (typeof ARRAY_MODES)[number];

export interface UnionOptions<
  Arrays extends UnionArrays = UnionArrays,
  SkipUndefined extends boolean = boolean,
> {
  /**
   * Where both sides hold a list: `'replace'` takes the second, `'concat'` joins them, and `'unique'`
   * joins them and drops deep-equal repeats. Default: `'replace'`.
   */
  arrays?: Arrays;
  /** Whether a key that holds `undefined` is left out, so that the earlier value stays. Default: `false`. */
  skipUndefined?: SkipUndefined;
}

type MergeRules = Required<UnionOptions>;

export function toMergeRules(options: UnionOptions | undefined): MergeRules {
  if (options === undefined) return { arrays: 'replace', skipUndefined: false };
  checkOptions(options, ['arrays', 'skipUndefined']);
  return {
    arrays: choiceIn(options, 'arrays', ARRAY_MODES),
    skipUndefined: flagIn(options, 'skipUndefined', false),
  };
}

/** Merges `source` into `target`, copying the dicts and lists that it takes. */
export function mergeDicts(
  target: UnknownDict,
  source: UnknownDict,
  rules: MergeRules,
  trail = enter(source),
): UnknownDict {
  const { arrays, skipUndefined } = rules;
  for (const key of Object.keys(source)) {
    const value = source[key];
    if (!isObject(value)) {
      if (value !== undefined || !skipUndefined) setOwn(target, key, value);
      continue;
    }
    const held = readKey(target, key);
    if (isDict(held) && isDict(value)) {
      mergeDicts(held, value, rules, enter(value, trail, key));
    } else if (skipUndefined && isDict(value)) {
      setOwn(target, key, mergeDicts({}, value, rules, enter(value, trail, key)));
    } else if (arrays !== 'replace' && isList(held) && isList(value)) {
      const joined = held.concat(copyTree(value, trail, key));
      setOwn(target, key, arrays === 'unique' ? dropRepeats(joined, trail, key) : joined);
    } else {
      setOwn(target, key, copyTree(value, trail, key));
    }
  }
  return target;
}
