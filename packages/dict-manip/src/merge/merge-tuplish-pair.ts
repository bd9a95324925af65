import { ABSENT, readKey } from '../dict/access.js';
import { isDict, type UnknownDict } from '../dict/is-dict.js';
import { isPrimitive } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import {
  blocked,
  EMPTY_PATH,
  expectDict,
  expectList,
  failOrSkip,
  nameOf,
  type Failure,
} from '../failures.js';
import { nestUnderKeys } from './nest-under-keys.js';

function store(dict: UnknownDict, keys: PropertyKey[], value: unknown): Failure | undefined {
  if (keys.length === 0) return EMPTY_PATH;
  const badKey = keys.findIndex((key) => !isPrimitive(key));
  if (badKey >= 0) {
    const path = keys.slice(0, badKey);
    return ['BAD_PATH', `Expected a primitive key under ${nameOf(path)}`, path];
  }

  let depth = 0;
  for (; depth < keys.length - 1; depth++) {
    const next = readKey(dict, keys[depth]!);
    if (next === ABSENT) break;
    if (!isDict(next)) return blocked(keys, depth + 1, next);
    dict = next;
  }
  setOwn(dict, keys[depth]!, nestUnderKeys(value, keys.slice(depth + 1)));
  return undefined;
}

/**
 * Stores a list's last item under the path made by the items before it, creating dicts, and returns
 * `builder`. If anything but a dict is in the way, nothing changes.
 *
 * @param options.unsafe Throw `PATH_BLOCKED` or `BAD_PATH` instead of skipping the pair. Default: `false`.
 * @example
 * mergeTuplishPair(['size', 'w', 2], { size: { h: 1 } }); // { size: { h: 1, w: 2 } }
 */
export function mergeTuplishPair<Builder extends object>(
  pair: readonly unknown[],
  builder: Builder,
  options?: { unsafe?: boolean },
): Builder & Record<string, unknown> {
  const keys = expectList('pair', pair).slice(0, -1) as PropertyKey[];
  const failure = store(expectDict('builder', builder), keys, pair.at(-1));
  if (failure) failOrSkip(failure, options?.unsafe);
  return builder as Builder & UnknownDict;
}
