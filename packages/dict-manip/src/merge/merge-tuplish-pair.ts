import { isDict, type UnknownDict } from '../dict/is-dict.js';
import { isPrimitive, kindOf } from '../dict/kinds.js';
import { checkOptions, expectDict, expectList } from '../errors/arguments.js';
import { failOrSkip, nameOf, type Failure } from '../errors/failures.js';
import { findBlocker, writePath } from '../paths/write-path.js';
import { asName, type KeyPath } from '../steps/keys.js';

/** Reports a pair that has no key, or a key that is no primitive. */
function findBadKey(keys: KeyPath): Failure | undefined {
  if (keys.length === 0) return { code: 'BAD_PATH', message: 'Expected [key, value], got fewer items' };
  const depth = keys.findIndex((key) => !isPrimitive(key));
  if (depth < 0) return undefined;
  const path = keys.slice(0, depth);
  const message = `Expected a primitive key under ${nameOf(path)}, got ${kindOf(keys[depth])}`;
  return { code: 'BAD_PATH', message, path };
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
  checkOptions(options, ['unsafe']);
  const dict = expectDict('builder', builder);
  const keys = expectList('pair', pair).slice(0, -1) as PropertyKey[];
  const failure = findBadKey(keys) ?? findBlocker(dict, keys, isDict);
  if (failure) failOrSkip(failure, options?.unsafe);
  else writePath(dict, keys.map(asName), pair.at(-1));
  return builder as Builder & UnknownDict;
}
