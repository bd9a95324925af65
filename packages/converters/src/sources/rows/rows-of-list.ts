import type { PathStep } from '@dictkit/dict-manip';
import type { RecordBatch } from '../../core/records.js';
import { rowsAt } from '../../core/rows-at.js';
import type { SourceReader } from '../open/source-reader.js';
import type { RowSettings } from '../settings.js';
import { noteRowsAt } from '../survey/describe-choice.js';
import {
  formatRecordsPath,
  parseRecordsPath,
  recordsNotFound,
  startsAtTop,
  WHOLE_DOCUMENT,
} from '../survey/records-path.js';
import { Survey } from '../survey/survey.js';
import { mayBePaged, rowsInsideList } from '../survey/top-level-list.js';
import { firstOf, heldRows, type RowSet } from './row-set.js';
import {
  gridOrItems,
  resolveRecords,
  wantsKeys,
  withKeyColumn,
  type FoundRows,
  type RowSearch,
} from './rows-of-document.js';

/** The rows at a path inside each item of a list. */
function rowsInItems(items: RowSet, steps: readonly PathStep[], withKeys: boolean): RowSet {
  async function* batches(again: boolean): AsyncGenerator<RecordBatch> {
    let isFound = false;
    let sample: unknown[] | undefined;
    for await (const { records, lines } of items.batches(again)) {
      sample ??= records;
      const batch: RecordBatch = { records: [], lines: [] };
      records.forEach((item, at) => {
        const rows = rowsAt([item], steps, withKeys);
        isFound ||= rows !== undefined;
        for (const row of rows ?? []) {
          batch.records.push(row);
          batch.lines.push(lines[at]!);
        }
      });
      yield batch;
    }
    if (!isFound && sample) throw recordsNotFound(formatRecordsPath(steps), new Survey().add(sample).root);
  }
  return { batches };
}

async function namedRows(items: RowSet, named: string, search: RowSearch): Promise<FoundRows> {
  const given = parseRecordsPath(named);
  const survey = new Survey();
  const { root } = survey;
  for await (const { records } of items.batches(true)) {
    for (const item of records) survey.add(item);
    if (startsAtTop(root, given)) break;
  }
  const steps = survey.count === 0 ? given : resolveRecords(named, root, false);
  const withKeys = wantsKeys(steps, search);
  const rows = rowsInItems(items, steps, withKeys);
  const records = survey.count === 0 || startsAtTop(root, given) ? named : formatRecordsPath(steps);
  if (withKeys) return { ...withKeyColumn(rows, search), records };
  return { ...(named === WHOLE_DOCUMENT ? rows : await gridOrItems(rows, search, true)), records };
}

/** Whether a cell of a table may become a dict, or part of one. */
function makesDicts({ nested = false, types }: RowSettings): boolean {
  const named = typeof types === 'object' ? Object.values(types) : [];
  return nested || named.some((type) => type === 'json' || typeof type === 'function');
}

/** The rows of a source that is a sequence of items. Only its start is read ahead, so it may be endless. */
export async function rowsOfList(reader: SourceReader, search: RowSearch): Promise<FoundRows> {
  const { settings, wishes, note } = search;
  const header = await reader.header();
  const items: RowSet = { batches: (again, copy) => reader.batches(again, copy) };
  if (settings.records !== undefined) return namedRows(items, settings.records, search);
  const plain = { ...items, newForms: () => reader.newForms() };
  if (header) return { ...items, order: header.columns, isFlat: header.isComplete && !makesDicts(settings) };

  const isOneValue = reader.format.holds === 'document' && reader.purpose !== 'document';
  if (!isOneValue && !wishes.isTable) return plain;
  const start = await firstOf(items, (read) => !isOneValue || !mayBePaged(read));
  const steps = rowsInsideList(isOneValue ? start : start.slice(0, 1), wishes.isTable);
  if (steps === undefined) return gridOrItems(plain, search, false, start);
  const records = formatRecordsPath(steps);
  noteRowsAt(records, note);
  if (typeof steps[0] !== 'number') return { ...rowsInItems(items, steps, false), records };
  // A fault after the rows has not been told of yet.
  return { ...heldRows(rowsAt(await reader.document(), steps)!), records };
}
