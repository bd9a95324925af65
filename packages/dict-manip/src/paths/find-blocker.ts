import { ABSENT, readKey } from '../dict/access.js';
import { blocked, type Failure } from '../errors/failures.js';
import type { KeyPath } from '../steps/keys.js';

/** Reports the first value on the way to the last key, or along the first `length` keys, that blocks a write. */
export function findBlocker(
  data: unknown,
  keys: KeyPath,
  canEnter: (value: unknown) => boolean,
  length = keys.length - 1,
): Failure | undefined {
  for (let depth = 0; depth < length; depth++) {
    data = readKey(data, keys[depth]!);
    if (data !== ABSENT && !canEnter(data)) return blocked(keys, depth + 1, data);
  }
  return undefined;
}
