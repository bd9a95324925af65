import type { RecordBatch } from '../../core/records.js';
import { chooseRows, noteChosenRows } from '../survey/choose-rows.js';
import { isIndex } from '../survey/places.js';
import { parseRecordsPath, recordsNotFound, rowsAt } from '../survey/records-path.js';
import type { RowSettings } from '../settings.js';
import type { SourceReader } from '../open/source-reader.js';

/** Rows that can be read several times. */
export interface RowSet {
  /** The order of the rows' keys, which a dict does not keep for names such as `2024`. */
  order?: readonly string[] | undefined;
  /** Whether no row has a dict or a key beyond `order`, so that a table's columns are known without a reading. */
  isFlat?: boolean | undefined;
  /** Reads the rows from the first, with their lines if known. `again` promises another reading. */
  batches(again: boolean): AsyncIterable<RecordBatch> | Iterable<RecordBatch>;
}

const BATCH_LENGTH = 1000;

/** Rows that are in memory. */
export function heldRows(rows: readonly unknown[], order?: readonly string[]): RowSet {
  return {
    order,
    *batches() {
      for (let at = 0; at < rows.length; at += BATCH_LENGTH) {
        yield { records: rows.slice(at, at + BATCH_LENGTH), lines: [] };
      }
    },
  };
}

/** Passes on a stream's batches, and announces what was detected before the first. */
async function* announced(
  reader: SourceReader,
  batches: AsyncIterable<RecordBatch>,
  records?: string,
): AsyncGenerator<RecordBatch> {
  for await (const batch of batches) {
    if (batch.records.length === 0) continue;
    reader.announce(records);
    yield batch;
  }
  reader.announce(records);
}

/** The rows at `records` inside each item of a list. */
async function* rowsInItems(items: AsyncIterable<RecordBatch>, records: string): AsyncGenerator<RecordBatch> {
  const steps = parseRecordsPath(records);
  let found = false;
  let sample: unknown[] | undefined;
  for await (const { records: list, lines } of items) {
    sample ??= list;
    const batch: RecordBatch = { records: [], lines: [] };
    list.forEach((item, at) => {
      const rows = rowsAt([item], steps);
      found ||= rows !== undefined;
      for (const row of rows ?? []) {
        batch.records.push(row);
        batch.lines.push(lines[at]!);
      }
    });
    yield batch;
  }
  if (!found && sample) throw recordsNotFound(records, sample);
}

/** How to stream the rows, unless the whole document is needed to find them. */
function streamOf(
  reader: SourceReader,
  records?: string,
): ((again: boolean) => AsyncIterable<RecordBatch>) | undefined {
  if (records === undefined) return reader.isList ? (again) => reader.batches(again) : undefined;
  const steps = parseRecordsPath(records);
  if (reader.isList) {
    return isIndex(steps[0]) ? undefined : (again) => rowsInItems(reader.batches(again), records);
  }
  return reader.streamsAt(steps) ? (again) => reader.batches(again, records) : undefined;
}

/** Whether a cell of a table may become a dict, or part of one. */
function makesDicts({ nested = false, types }: RowSettings): boolean {
  const named = typeof types === 'object' ? Object.values(types) : [];
  return nested || named.some((type) => type === 'json' || typeof type === 'function');
}

/** The rows of a source, before any fields are made of them. */
export async function findRows(reader: SourceReader, settings: RowSettings): Promise<RowSet> {
  const { records } = settings;
  const header = await reader.header();
  const stream = streamOf(reader, records);
  if (stream) {
    const batches: RowSet['batches'] = (again) => announced(reader, stream(again), records);
    if (header === undefined || records !== undefined) return { batches };
    return { order: header.columns, isFlat: header.isComplete && !makesDicts(settings), batches };
  }
  const chosen = chooseRows(await reader.document({ forRows: records === undefined }), settings);
  reader.announce(chosen.records);
  if (records === undefined && chosen.records !== undefined) noteChosenRows(chosen.records, reader.note);
  return heldRows(chosen.rows);
}

/** The same rows, with each XML element that is only text as a dict, which can be a row of a table. */
export function elementsAsDicts(rows: RowSet): RowSet {
  const asDict = (row: unknown): unknown => (typeof row !== 'string' ? row : row === '' ? {} : { text: row });
  return {
    async *batches(again) {
      for await (const { records, lines } of rows.batches(again))
        yield { records: records.map(asDict), lines };
    },
  };
}
