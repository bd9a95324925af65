import { ABSENT, readPath } from '../dict/access.js';
import { matchStep } from '../steps/match-step.js';
import type { Field, Level } from './plan.js';

/** One item of one level. A row is made from a visit to the record and to an item of each of its lists. */
export interface Visit {
  level: Level;
  item: unknown;
  /** By field, so that a value which appears in many rows is transformed once. */
  transformed?: Map<Field, unknown>;
}

/** The items of a level, given an item of the level above. */
export function itemsOf(level: Level, outerItem: unknown): readonly unknown[] {
  return matchStep(readPath(outerItem, level.keys), level.steps.at(-1)!);
}

/** The transformed value of the field's first path that is present in these visits, or `ABSENT`. */
export function readField(field: Field, visits: readonly Visit[]): unknown {
  for (const { level, keys } of field.sources) {
    for (const visit of visits) {
      const value = visit.level === level ? readPath(visit.item, keys) : ABSENT;
      if (value === ABSENT) continue;
      if (!field.transformer) return value;
      const transformed = (visit.transformed ??= new Map());
      if (!transformed.has(field)) transformed.set(field, field.transformer(value));
      return transformed.get(field);
    }
  }
  return ABSENT;
}
