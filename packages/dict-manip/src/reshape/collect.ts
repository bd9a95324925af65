import { ABSENT, orElse } from '../dict/access.js';
import { matchSteps } from '../steps/match-step.js';
import type { Field, Level } from './plan.js';
import { itemsOf, readField, type Visit } from './visit.js';

/** A field's value for each item of the first level, as lists within lists if there are more levels. */
function collectItems(field: Field, [level, ...inner]: Level[], visits: Visit[]): unknown {
  if (!level) return orElse(readField(field, visits), orElse(field.fallback, null));
  return Array.from(itemsOf(level, visits.at(-1)!.item), (item) =>
    collectItems(field, inner, [...visits, { level, item }]),
  );
}

/** Reads a field for `lists: 'collect'`, given the visit to the record: a list, if it has a wildcard. */
export function collectField(field: Field, visits: Visit[]): unknown {
  const listed = field.sources.filter(({ levels }) => levels.length > 0);
  if (listed.length === 0) return readField(field, visits);

  // Of several paths, the first to match anything decides which list the field lines up with.
  const record = visits[0]!.item;
  const { levels } =
    listed.find(({ steps }) => matchSteps(record, steps).length > 0) ??
    listed.find(({ level }) => matchSteps(record, level.steps).length > 0) ??
    listed[0]!;
  const values = collectItems(field, levels, visits) as unknown[];
  if (values.length > 0) return values;

  const withoutList = readField(field, visits);
  return withoutList === ABSENT ? [] : [withoutList];
}
