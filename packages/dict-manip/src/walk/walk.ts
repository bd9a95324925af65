import type { UnknownDict } from '../dict/is-dict.js';
import { isBranch, isList } from '../dict/kinds.js';
import { fail, nameOf, type Failure } from '../errors/failures.js';
import type { KeyPath } from '../steps/keys.js';

export const MAX_DEPTH = 512;

/** A value, and the containers through which it was reached. */
export interface Trail {
  value: unknown;
  parent: Trail | undefined;
  key: PropertyKey | undefined;
  /** The number of keys that lead here. */
  depth: number;
}

export function pathOf(trail: Trail): PropertyKey[] {
  return trail.parent ? [...pathOf(trail.parent), trail.key!] : [];
}

export function tooDeep(path: KeyPath): Failure {
  const message = `Nesting passes ${MAX_DEPTH} levels under ${nameOf(path.slice(0, 8))}`;
  return { code: 'TOO_DEEP', message, path };
}

/** Steps into a container, refusing a cycle and too much nesting. The first step has no parent. */
export function enter(value: unknown, parent?: Trail, key?: PropertyKey): Trail {
  const trail = { value, parent, key, depth: parent ? parent.depth + 1 : 0 };
  for (let outer = parent; outer; outer = outer.parent) {
    if (outer.value !== value) continue;
    const path = pathOf(trail);
    fail({ code: 'CYCLE', message: `Cycle: ${nameOf(path)} leads back to ${nameOf(pathOf(outer))}`, path });
  }
  return trail.depth < MAX_DEPTH ? trail : fail(tooDeep(pathOf(trail)));
}

/** Yields the start and then, if it is a dict or list that `opens` accepts, all that it holds. */
export function* walk(start: Trail, opens?: (branch: object) => boolean): Generator<Trail, void, undefined> {
  yield start;
  const { value: branch, depth } = start;
  if (!isBranch(branch) || opens?.(branch) === false) return;
  for (const key of isList(branch) ? branch.keys() : Object.keys(branch)) {
    const value = (branch as UnknownDict)[key];
    if (isBranch(value)) yield* walk(enter(value, start, key), opens);
    else yield { value, parent: start, key, depth: depth + 1 };
  }
}

/** Yields each value that `isWanted` accepts, searching lists and one-key dicts. */
export function* dive(
  start: Trail,
  isWanted: (value: unknown) => boolean,
): Generator<Trail, void, undefined> {
  const opens = (branch: object): boolean =>
    !isWanted(branch) && (isList(branch) || Object.keys(branch).length === 1);
  for (const trail of walk(start, opens)) if (isWanted(trail.value)) yield trail;
}
