// A changed copy that shares every branch that the change does not touch.
import { ABSENT, readKey, removeKey } from '../dict/access.js';
import { isDict } from '../dict/is-dict.js';
import { isList, isObject } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import { blocked, EMPTY_PATH, fail } from '../errors/failures.js';
import { EACH_VALUE, isWildcard, type KeyPath } from '../steps/keys.js';
import { matchKeys } from '../steps/match-step.js';
import { MAX_DEPTH, tooDeep } from '../walk/walk.js';
import { emptyFor, writeStep } from './write-path.js';

interface Change {
  /** From the value at the path to the value to leave there. Either may be `ABSENT`. */
  apply(held: unknown): unknown;
  /** Whether a missing path is created, so that a value in its way is an error. */
  creates: boolean;
}

const STATE: unique symbol = /* @__PURE__ */ Symbol.for('dictkit.state');

/** A `Dict` also answers to `content_type` for its key `content-type`. Its plain copy has only the key itself. */
function keyInCopy(container: unknown, key: PropertyKey): PropertyKey {
  return (container as { [STATE]?: { slot(key: PropertyKey): PropertyKey } })[STATE]?.slot(key) ?? key;
}

/** A shallow copy of the container at `depth`, or a new one where there is none. */
function copyOf(container: unknown, steps: KeyPath, depth: number): object {
  if (isList(container)) return container.slice();
  if (container === ABSENT || container == null) return emptyFor(steps[depth]!);
  const prototype: unknown = Object.getPrototypeOf(container);
  if (prototype === null) return Object.assign(Object.create(null), container);
  if (prototype === Object.prototype || isDict(container)) return { ...container };
  if (prototype === Map.prototype) return new Map(container as Map<unknown, unknown>);
  fail(blocked(steps, depth, container, ', which cannot be copied safely. Replace it whole'));
}

function changeMatches(value: unknown, steps: KeyPath, depth: number, change: Change): unknown {
  const wildcard = steps[depth]!;
  const keys = value == null ? [] : matchKeys(value, wildcard);
  if (keys.length === 0) return value;
  if (wildcard !== EACH_VALUE && !isList(value)) return changeFrom(value, steps, depth + 1, change);

  // With the item's key in place of the wildcard, an error names the item.
  const path = [...steps];
  const removed = new Set<PropertyKey>();
  let copy: object | undefined;
  for (const key of keys) {
    path[depth] = key;
    const held = readKey(value, key);
    const changed = held === ABSENT ? held : changeFrom(held, path, depth + 1, change);
    if (Object.is(changed, held)) continue;
    copy ??= copyOf(value, path, depth);
    if (changed === ABSENT) removed.add(key);
    else writeStep(copy, path, depth, changed);
  }
  if (removed.size > 0 && isList(copy)) return copy.filter((_, index) => !removed.has(index));
  for (const key of removed) removeKey(copy!, key);
  return copy ?? value;
}

function changeFrom(value: unknown, steps: KeyPath, depth: number, change: Change): unknown {
  if (depth === steps.length) return change.apply(value);
  const step = steps[depth]!;
  if (isWildcard(step)) return changeMatches(value, steps, depth, change);
  const isInTheWay = !isObject(value) && (depth === 0 || (value !== ABSENT && value != null));
  if (isInTheWay && change.creates && !steps.slice(depth).some(isWildcard))
    fail(blocked(steps, depth, value));

  const held = readKey(value, step);
  const changed = changeFrom(held, steps, depth + 1, change);
  if (Object.is(changed, held)) return value;
  const copy = copyOf(value, steps, depth);
  if (changed === ABSENT) removeKey(copy, keyInCopy(value, step));
  else if (held !== ABSENT && isDict(copy)) setOwn(copy, keyInCopy(value, step), changed);
  else writeStep(copy, steps, depth, changed);
  return copy;
}

export function changeIn(data: unknown, steps: KeyPath, change: Change): unknown {
  if (steps.length === 0) fail(EMPTY_PATH);
  if (steps.length > MAX_DEPTH) fail(tooDeep(steps));
  const changed = changeFrom(data, steps, 0, change);
  // `[*]` matches data that is no list, and there is nothing to remove that from.
  return changed === ABSENT ? fail(blocked(steps, 0, data)) : changed;
}
