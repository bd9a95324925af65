import { EACH_ITEM, EACH_VALUE, type PathStep } from '@dictkit/dict-manip';
import { isIndex } from '../../core/rows-at.js';
import { mergeNodes, type PathNode } from './path-node.js';

/** A path of a document, with what the survey found there. */
export interface Place {
  steps: readonly PathStep[];
  node: PathNode;
  parent?: Place | undefined;
  /** Whether a list is on the way to it. */
  isInList: boolean;
}

/** The places that are one key below. A key does not reach into a list inside a list. */
export function placesBelow(parent: Place): Place[] {
  const { steps, node } = parent;
  if (node.dicts === 0) return [];
  const isInList = parent.isInList || node.isList;
  return [...(node.children ?? [])].map(([key, child]) => ({
    // After a list, a key such as `7` would be an index.
    steps: node.isList && isIndex(key) ? [...steps, EACH_ITEM, key] : [...steps, key],
    node: child,
    parent,
    isInList,
  }));
}

export function topOf(root: PathNode): Place {
  return { steps: [], node: root, isInList: false };
}

/** A place and all those below it, one level after another. */
export function placesFrom(top: Place): Place[] {
  const places = [top];
  for (const place of places) for (const below of placesBelow(place)) places.push(below);
  return places;
}

export function isBelow({ steps }: Place, above: Place): boolean {
  return steps.length > above.steps.length && above.steps.every((step, at) => step === steps[at]);
}

/** The first of those with the highest score. */
export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((a, b) => Math.max(a, b), -Infinity))];
}

/** The place that a `records` path names, unless the survey cannot tell its rows from others. */
export function placeAt(root: PathNode, steps: readonly PathStep[]): Place | undefined {
  let place = topOf(root);
  for (const step of steps) {
    const { node } = place;
    if (node.listDepth > 1) return undefined;
    if (step === EACH_ITEM) continue;
    let next: PathNode | undefined;
    // In XML, a `*` stands for elements only, and the survey does not know which scalars are attributes.
    if (step === EACH_VALUE && !node.isList && node.below.every(({ scalars }) => scalars === 0))
      next = node.below.length > 0 ? mergeNodes(node.below) : undefined;
    else if (typeof step === 'string' && !(isIndex(step) && node.isList)) next = node.children?.get(step);
    if (next === undefined) return undefined;
    place = {
      steps: [...place.steps, step],
      node: next,
      parent: place,
      isInList: place.isInList || node.isList,
    };
  }
  return place;
}

/** Whether the path of a field finds a value in some row at `node`. */
export function hasPath(node: PathNode, [step, ...rest]: readonly PathStep[], isItem = true): boolean {
  if (step === undefined) return true;
  const isPicking = step !== EACH_VALUE && (typeof step !== 'string' || isIndex(step));
  if (isPicking && (typeof step === 'symbol' ? node.count > 0 : node.isList && !isItem))
    return hasPath(node, rest, node.listDepth < 2 || !isIndex(rest[0]));
  if (!isItem && node.lists === node.occurrences) return false;
  const next = step === EACH_VALUE ? node.below : [node.children?.get(String(step))];
  return next.some((child) => child !== undefined && hasPath(child, rest, false));
}

/** Whether the path of a field leads to nothing but scalars, or to nothing at all. */
export function findsOnlyScalars(row: PathNode, steps: readonly PathStep[]): boolean {
  let node = row;
  for (const step of steps) {
    if (step === EACH_ITEM) continue;
    if (typeof step !== 'string' || isIndex(step) || node.others) return false;
    if (!node.children?.has(step)) return true;
    node = node.children.get(step)!;
  }
  return node.dicts === 0 && (node.lists === 0 || (node.innerLists === 0 && steps.at(-1) === EACH_ITEM));
}
