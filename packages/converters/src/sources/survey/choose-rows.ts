import { digAll, formatPath, isDict } from '@dictkit/dict-manip';
import { say, setting } from '../../core/message.js';
import type { Note } from '../../core/warnings.js';
import { prepareFields, type PreparedField } from '../rows/fields.js';
import { levelsOf, rowsOf, type Place } from './places.js';
import { parseRecordsPath, recordsNotFound, rowsAt } from './records-path.js';
import type { RowSettings } from '../settings.js';

/** The rows of a document, and their path unless they are its top-level list or the document itself. */
export interface ChosenRows {
  rows: unknown[];
  records?: string;
}

function longest(places: readonly Place[]): Place | undefined {
  const lengths = places.map(({ values }) => rowsOf(values).length);
  return places[lengths.indexOf(lengths.reduce((a, b) => Math.max(a, b), 0))];
}

/** Not every item must be a dict: among XML elements, one without attributes or children is a string. */
function isListOfDicts(value: unknown): boolean {
  return Array.isArray(value) && value.some(isDict);
}

function byLists(document: unknown): Place | undefined {
  for (const level of levelsOf(document)) {
    const place = longest(level.filter(({ values }) => values.some(isListOfDicts)));
    if (place) return place;
  }
  return undefined;
}

function countMatches({ values }: Place, fields: readonly PreparedField[]): number {
  const rows = rowsOf(values).filter(isDict);
  return fields.filter(({ paths }) => rows.some((row) => paths.some((path) => digAll(row, path).length > 0)))
    .length;
}

function byFields(document: unknown, fields: readonly PreparedField[]): Place | undefined {
  let best: Place | undefined;
  let most = 0;
  for (const level of levelsOf(document)) {
    const counts = level.map((place) => countMatches(place, fields));
    const mostHere = counts.reduce((a, b) => Math.max(a, b));
    if (mostHere > most) {
      most = mostHere;
      best = longest(level.filter((_, index) => counts[index] === most));
    }
    if (most === fields.length) break;
  }
  return best;
}

/**
 * Finds the rows of a document. They are at `records`, if that is given. Otherwise they are the
 * top-level list, else the shallowest place where the most `fields` match, else the longest of the
 * shallowest lists of dicts, else the document as one row.
 *
 * @example
 * chooseRows({ page: 1, data: { hits: [{ id: 1 }] } }); // { rows: [{ id: 1 }], records: 'data.hits' }
 */
export function chooseRows(
  document: unknown,
  { records, fields }: Pick<RowSettings, 'records' | 'fields'> = {},
): ChosenRows {
  if (records !== undefined) {
    const rows = rowsAt(document, parseRecordsPath(records));
    if (rows === undefined) throw recordsNotFound(records, document);
    return { rows, records };
  }
  if (Array.isArray(document)) return { rows: document };
  const place = (fields && byFields(document, prepareFields(fields))) ?? byLists(document);
  if (place === undefined || place.keys.length === 0) return { rows: [document] };
  return { rows: rowsOf(place.values), records: formatPath(place.keys) };
}

export function noteChosenRows(records: string, note: Note): void {
  note('ROWS_CHOSEN', say`The rows are at ${records}. Choose others with ${setting('records')}.`);
}
