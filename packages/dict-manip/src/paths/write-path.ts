import { ABSENT, accessorOf, readKey, toIndex, writeKey } from '../dict/access.js';
import { isDict } from '../dict/is-dict.js';
import { isList, isObject } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import { blocked, cannotWrite, EMPTY_PATH, fail, type Failure } from '../errors/failures.js';
import type { KeyPath } from '../steps/keys.js';

const MAX_GAP = 10_000;

/** The container that is created to hold a key: a list for `[n]`, and otherwise a dict. */
export function emptyFor(key: PropertyKey): object {
  return Number.isInteger(key) ? [] : {};
}

/** Stores a value under `keys[depth]`. The other keys are only for error messages. */
export function writeStep(container: object, keys: KeyPath, depth: number, value: unknown): void {
  if (isDict(container)) return setOwn(container, keys[depth]!, value);
  if (!isList(container)) {
    const accessor = accessorOf(container, keys[depth]!);
    if (!accessor || accessor.set) return writeKey(container, keys[depth]!, value);
    fail(cannotWrite('PATH_BLOCKED', keys.slice(0, depth + 1), 'it has a getter but no setter'));
  }
  const index = toIndex(container, keys[depth]!);
  if (Number.isNaN(index)) fail(blocked(keys, depth, container));
  if (index < 0 || index > container.length + MAX_GAP) {
    const reason = `too far outside a list of length ${container.length}`;
    fail(cannotWrite('BAD_INDEX', keys.slice(0, depth + 1), reason));
  }
  container[index] = value;
}

/** Stores a value at the end of the keys, creating the dicts and lists that are missing. */
export function writePath(data: unknown, keys: KeyPath, value: unknown): void {
  const last = keys.length - 1;
  if (last < 0) fail(EMPTY_PATH);

  let container = data;
  let depth = 0;
  for (; depth < last; depth++) {
    const next = readKey(container, keys[depth]!);
    if (next === ABSENT || next == null) break;
    container = next;
  }
  if (!isObject(container)) fail(blocked(keys, depth, container));

  // The missing part is built from the inside out and attached last, so a failure changes nothing.
  for (let missing = last; missing > depth; missing--) {
    const branch = emptyFor(keys[missing]!);
    writeStep(branch, keys, missing, value);
    value = branch;
  }
  writeStep(container, keys, depth, value);
}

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
