import { ABSENT, orElse, readKey, toIndex, writeOwnKey } from '../dict/access.js';
import { isDict } from '../dict/is-dict.js';
import { isList, isObject } from '../dict/kinds.js';
import { asName, EACH_VALUE, isWildcard, type DictPath, type KeyPath } from '../steps/keys.js';
import { matchKeys } from '../steps/match-step.js';
import type { CheckedPath } from '../types/completion.js';
import type { WithOnlyPaths } from '../types/partial-copies.js';
import { copyTree } from '../walk/copy-tree.js';
import { enter, type Trail } from '../walk/walk.js';
import { toSteps } from './to-keys.js';

/** To `[*]` and to a filter, a value that is no list is its own item. */
function pathsFromLoneItem(value: unknown, path: KeyPath): KeyPath[] {
  const [step, ...rest] = path;
  if (step === EACH_VALUE || !isWildcard(step)) return [path];
  return matchKeys(value, step!).flatMap(() => pathsFromLoneItem(value, rest));
}

/** The keys that a step leads through, each in one spelling. */
function keysFor(container: object, step: PropertyKey): PropertyKey[] {
  if (isWildcard(step)) return matchKeys(container, step);
  return [isList(container) ? toIndex(container, step) : container instanceof Map ? step : asName(step)];
}

function emptyLike(value: unknown): object {
  return isList(value) ? [] : value instanceof Map ? new Map() : {};
}

/** A copy of what the paths lead to, or `ABSENT` if they lead to nothing. */
function pick(value: unknown, given: KeyPath[], parent?: Trail, name?: PropertyKey): unknown {
  const paths = isList(value) ? given : given.flatMap((path) => pathsFromLoneItem(value, path));
  if (paths.some((path) => path.length === 0)) return copyTree(value, parent, name);
  if (!isObject(value)) return ABSENT;

  const restsByKey = new Map<PropertyKey, KeyPath[]>();
  for (const [step, ...rest] of paths) {
    for (const key of keysFor(value, step!)) restsByKey.set(key, [...(restsByKey.get(key) ?? []), rest]);
  }
  const wildcards = paths.filter(([step]) => isWildcard(step) && isList(value) === (step !== EACH_VALUE));
  // A path may pass through a cycle, since it ends. So the trail holds the copy, which no value leads back to.
  const picked = emptyLike(value);
  const trail = enter(picked, parent, name);
  let isFound = wildcards.length > 0;
  for (const [key, rests] of restsByKey) {
    const item = readKey(value, key);
    let part = pick(item, rests, trail, key);
    // An item that lacks the paths still holds its place among the others.
    if (part === ABSENT && isList(value) && wildcards.length > 0 && isDict(item)) part = {};
    if (part === ABSENT) continue;
    writeOwnKey(picked, key, part);
    isFound = true;
  }
  if (!isFound) return ABSENT;
  // An index must lead to the same item in the copy. Otherwise the list closes its gaps.
  return isList(picked) && wildcards.length === paths.length ? picked.filter(() => true) : picked;
}

/**
 * Makes a nested copy that has only these paths. A path that is absent is left out.
 *
 * @example
 * pickPaths({ id: 1, crew: [{ name: 'Ada', pin: 7 }] }, 'id', 'crew[*].name'); // { id: 1, crew: [{ name: 'Ada' }] }
 */
export function pickPaths<Data, const Paths extends readonly DictPath[]>(
  data: Data,
  ...paths: { [Index in keyof Paths]: CheckedPath<Data, Paths[Index], true> }
): WithOnlyPaths<Data, Paths[number]>;
export function pickPaths(data: unknown, ...paths: DictPath[]): unknown {
  return orElse(pick(data, paths.map(toSteps)), emptyLike(data));
}
