import { ABSENT, readPath } from '../dict/access.js';
import type { ValueTransformer } from '../errors/arguments.js';
import { matchKeys, matchStep } from '../steps/match-step.js';
import { reaches, type Level, type Source } from './levels.js';

const UNREAD = /* @__PURE__ */ Symbol('unread');

/** One item of one level. A row is made from a visit to the record and to an item of each of its lists. */
export interface Visit {
  level: Level;
  item: unknown;
  /** The item's key or index, if a field reads it. */
  key: unknown;
  /** By the `slot` of a path, what it gave, so that a value which appears in many rows is read and transformed once. */
  values: unknown[];
}

/** A field that finds its value at a path. */
export interface PathField {
  sources: Source[];
  /** The default, or `ABSENT`. */
  fallback: unknown;
  transformer: ValueTransformer | undefined;
}

export function makeVisit(level: Level, item: unknown, key?: unknown): Visit {
  return { level, item, key, values: Array(level.slots).fill(UNREAD) };
}

/** Makes a visit one to another item, which is quicker than making a new one. */
export function moveTo(visit: Visit, item: unknown, key?: unknown): void {
  visit.item = item;
  visit.key = key;
  for (let slot = 0; slot < visit.values.length; slot++) visit.values[slot] = UNREAD;
}

export function visitTo(level: Level, visits: readonly Visit[]): Visit | undefined {
  for (let index = 0; index < visits.length; index++)
    if (visits[index]!.level === level) return visits[index];
  return undefined;
}

/** What holds the items of a level, given an item of the level above. */
export function listOf(level: Level, outerItem: unknown, skipNull = level.skipNull): unknown {
  const list = readPath(outerItem, level.keys);
  return skipNull && list == null ? ABSENT : list;
}

export function itemsIn(level: Level, list: unknown): readonly unknown[] {
  return matchStep(list, level.steps[level.steps.length - 1]!);
}

export function keysIn(level: Level, list: unknown): PropertyKey[] | undefined {
  return level.hasKeys ? matchKeys(list, level.steps.at(-1)!) : undefined;
}

export function visitsIn(level: Level, list: unknown): Visit[] {
  const keys = keysIn(level, list);
  return Array.from(itemsIn(level, list), (item, index) => makeVisit(level, item, keys?.[index]));
}

function readSource(source: Source, visit: Visit): unknown {
  if (visit.item === ABSENT) return ABSENT;
  const value = source.readsKey ? visit.key : readPath(visit.item, source.keys);
  return source.skipNull && value == null ? ABSENT : value;
}

/** The transformed value of the field's first path that is present in these visits, or `ABSENT`. */
export function readField(field: PathField, visits: readonly Visit[]): unknown {
  const { sources, transformer } = field;
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index]!;
    const visit = visitTo(source.level, visits);
    if (!visit) continue;
    let value = visit.values[source.slot];
    if (value === UNREAD) {
      value = readSource(source, visit);
      if (transformer && value !== ABSENT) value = transformer(value);
      visit.values[source.slot] = value;
    }
    if (value !== ABSENT) return value;
  }
  return ABSENT;
}

/** Whether, for this row, all that a field could read from is a list without items. */
export function meetsEmptyList({ sources }: PathField, visits: readonly Visit[]): boolean {
  const hasSomething = (source: Source): boolean => {
    if (source.levels.length === 0) return readSource(source, visits[0]!) !== ABSENT;
    const onItems = visits.filter(({ level, item }) => item !== ABSENT && source.levels.includes(level));
    const { level, item } = onItems.at(-1) ?? visits[0]!;
    // A row of `zip` or `collect` need not be on an item of a list that has some.
    const rest = source.level.steps.slice(level.steps.length);
    return rest.length === 0 || reaches(item, rest, source.skipNull, 'some');
  };
  return sources.some(({ levels }) => levels.length > 0) && !sources.some(hasSomething);
}
