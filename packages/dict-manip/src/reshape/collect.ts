import { ABSENT, orElse } from '../dict/access.js';
import { copyAlike } from '../walk/copy-tree.js';
import { reaches, type Level } from './levels.js';
import { listOf, readField, visitsIn, type PathField, type Visit } from './visit.js';

/** A field's value for each item of the first level, as lists within lists if there are more levels. */
function collectItems(field: PathField, [level, ...inner]: Level[], visits: Visit[]): unknown {
  if (!level) {
    const value = readField(field, visits);
    return value === ABSENT ? copyAlike(orElse(field.fallback, null)) : value;
  }
  const list = listOf(level, visits.at(-1)!.item, field.sources[0]!.skipNull);
  return visitsIn(level, list).map((visit) => collectItems(field, inner, [...visits, visit]));
}

/** Reads a field for `lists: 'collect'`, given the visit to the record: a list, if it has a wildcard. */
export function collectField(field: PathField, visits: Visit[]): unknown {
  const listed = field.sources.filter(({ levels }) => levels.length > 0);
  if (listed.length === 0) return readField(field, visits);

  // Of several paths, the first to match anything decides which list the field lines up with.
  const record = visits[0]!.item;
  const { levels } =
    listed.find(({ steps, skipNull }) => reaches(record, steps, skipNull, 'some')) ??
    listed.find(({ level, skipNull }) => reaches(record, level.steps, skipNull, 'some')) ??
    listed[0]!;
  const values = collectItems(field, levels, visits) as unknown[];
  if (values.length > 0) return values;

  const withoutList = readField(field, visits);
  return withoutList === ABSENT ? [] : [withoutList];
}
