import { EACH_ITEM, formatPath, isDict, type PathStep } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { say, setting } from '../../core/message.js';
import { quote } from '../../core/quote.js';
import { nearestPath } from '../../core/nearest.js';
import { levelsOf, rowsOf, valuesAt } from './places.js';
import { parseSettingPath } from '../setting-path.js';

const MAX_CANDIDATES = 1000;

/** Parses `records`. A last `[*]` adds nothing, since a list at the path gives its items anyway. */
export function parseRecordsPath(records: string): PathStep[] {
  const steps = parseSettingPath('records', records);
  return steps.at(-1) === EACH_ITEM ? steps.slice(0, -1) : steps;
}

/** The rows at a path, or `undefined` if the path leads nowhere. */
export function rowsAt(document: unknown, steps: readonly PathStep[]): unknown[] | undefined {
  const values = valuesAt(document, steps);
  return values.length > 0 ? rowsOf(values) : undefined;
}

function pathsOfDicts(document: unknown): string[] {
  const paths: string[] = [];
  for (const level of levelsOf(document)) {
    for (const { keys, values } of level) {
      if (keys.length > 0 && rowsOf(values).some(isDict)) paths.push(formatPath(keys));
      if (paths.length === MAX_CANDIDATES) return paths;
    }
  }
  return paths;
}

/** The error for a `records` path that leads nowhere, with the nearest path in `sample` that does. */
export function recordsNotFound(records: string, sample: unknown): ConvertError {
  const nearest = nearestPath(records, pathsOfDicts(sample));
  const remedy =
    nearest === undefined ? 'Leave it out to have the rows found.' : `Did you mean ${quote(nearest)}?`;
  return new ConvertError(
    'RECORDS_NOT_FOUND',
    say`Nothing is at the ${setting('records')} path ${quote(records)}. ${remedy}`,
  );
}
