import { readKey } from '../dict/access.js';
import type { KeyPath } from './keys.js';

/** The value at the end of the keys, or `ABSENT`. */
export function readPath(data: unknown, keys: KeyPath): unknown {
  for (let depth = 0; depth < keys.length; depth++) data = readKey(data, keys[depth]!);
  return data;
}
