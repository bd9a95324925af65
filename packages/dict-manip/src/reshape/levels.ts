// The wildcards of all paths, as a tree in which a list that several paths share appears once.
import { filterOf } from '../steps/filter.js';
import { asName, isWildcard, type KeyPath } from '../steps/keys.js';
import { matchStep } from '../steps/match-step.js';

/** A wildcard that one or more paths pass through. The record itself is the outermost level. */
export interface Level {
  /** From an item of the level above to this level's list. */
  keys: KeyPath;
  /** From the record up to and including the wildcard. */
  steps: KeyPath;
  children: Level[];
  /** The paths that pass through here. */
  sources: Source[];
  /** Whether all of those take `null` for an absent list. */
  skipNull: boolean;
  /** Whether one of those reads the key of an item. */
  hasKeys: boolean;
  /** The number of paths that have this as their innermost level. */
  slots: number;
}

/** One of a field's paths. */
export interface Source {
  steps: KeyPath;
  skipNull: boolean;
  /** Whether it reads the key of its item, and not a value. */
  readsKey: boolean;
  /** The paths that its field tries first. */
  earlier: Source[];
  /** The levels that the path passes through, outermost first. */
  levels: Level[];
  /** The innermost of those, or the record's. */
  level: Level;
  /** Its number among the paths of that level. */
  slot: number;
  /** From an item of that level to the value. */
  keys: KeyPath;
}

export function makeLevel(keys: KeyPath = [], steps: KeyPath = []): Level {
  return { keys, steps, children: [], sources: [], skipNull: true, hasKeys: false, slots: 0 };
}

/** `a.0` and `a[0]` read the same item, as `[k=v]` and `[k="v"]` do. */
function spell(step: PropertyKey): PropertyKey {
  const filter = filterOf(step);
  return filter ? JSON.stringify([filter.keys, filter.text]) : asName(step);
}

/** The level directly below `level` that a path passes through. */
export function childOnPath(level: Level, steps: KeyPath): Level | undefined {
  return level.children.find((child) =>
    child.steps.every((step, depth) => depth < steps.length && spell(step) === spell(steps[depth]!)),
  );
}

/** Adds a path to the tree, with the levels that it is the first to pass through. */
export function addSource(root: Level, path: Omit<Source, 'levels' | 'level' | 'slot' | 'keys'>): Source {
  const { steps, skipNull, readsKey, earlier } = path;
  const levels: Level[] = [];
  let level = root;
  steps.forEach((step, depth) => {
    if (!isWildcard(step)) return;
    let child = childOnPath(level, steps);
    if (!child) {
      child = makeLevel(steps.slice(level.steps.length, depth), steps.slice(0, depth + 1));
      level.children.push(child);
    }
    levels.push((level = child));
  });
  const source = {
    steps,
    skipNull,
    readsKey,
    earlier,
    levels,
    level,
    slot: level.slots++,
    keys: steps.slice(level.steps.length),
  };
  for (const passed of levels) {
    passed.sources.push(source);
    passed.skipNull &&= skipNull;
  }
  level.hasKeys ||= readsKey;
  return source;
}

/** Whether a level gives rows whatever the record holds. One that only fallback paths read may not be needed. */
export function isAlwaysUsed(level: Level): boolean {
  return level.sources.some(({ earlier }) => earlier.length === 0);
}

/** Whether steps lead to a value for `some` or `every` item of the lists on their way, and there are items. */
export function reaches(value: unknown, steps: KeyPath, skipNull: boolean, items: 'some' | 'every'): boolean {
  const follow = (reached: unknown, depth: number): boolean => {
    if (skipNull && reached == null) return false;
    if (depth === steps.length) return true;
    const matches = matchStep(reached, steps[depth]!);
    return matches.length > 0 && matches[items]((match) => follow(match, depth + 1));
  };
  return follow(value, 0);
}
