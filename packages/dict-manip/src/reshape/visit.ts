import { ABSENT } from '../dict/access.js';
import { matchStep } from '../paths/match-step.js';
import { readPath } from '../paths/read-path.js';
import type { Field, Level } from './plan.js';

/** One item of one level. A row is made from a visit to the record and to an item of each of its lists. */
export interface Visit {
  level: Level;
  item: unknown;
  /** By source id, so that a value which appears in many rows is transformed once. */
  transformed: unknown[];
}

export function visit(level: Level, item: unknown): Visit {
  return { level, item, transformed: [] };
}

/** The items of a level, given an item of the level above. */
export function itemsOf(level: Level, outerItem: unknown): readonly unknown[] {
  return matchStep(readPath(outerItem, level.keys), level.wildcard);
}

/** The transformed value of the field's first path that is present in these visits, or `ABSENT`. */
export function readField({ sources, transformer }: Field, visits: readonly Visit[]): unknown {
  for (const { id, level, keys } of sources) {
    for (const { level: visited, item, transformed } of visits) {
      if (visited !== level) continue;
      const value = readPath(item, keys);
      if (value === ABSENT) break;
      if (!transformer) return value;
      if (!(id in transformed)) transformed[id] = transformer(value);
      return transformed[id];
    }
  }
  return ABSENT;
}
