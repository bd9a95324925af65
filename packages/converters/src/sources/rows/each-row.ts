import type { RecordBatch } from '../../core/records.js';
import type { RowCopy } from '../../core/row-copy.js';
import type { RowSet } from './row-set.js';

/** One row may become very many, so a batch is passed on when it has grown to this. */
const FULL_BATCH = 1000;

/**
 * The rows that `make` gives for each of `rows`. Those above a fault arrive before its error. Where `make` takes
 * `CopiedRows`, `copyBefore` says what to copy of `rows`.
 */
export function eachRow(
  rows: RowSet,
  make: (row: unknown, line: number | undefined) => readonly unknown[],
  { order, isFlat }: Pick<RowSet, 'order' | 'isFlat'> = rows,
  copyBefore?: (copy: RowCopy) => RowCopy,
): RowSet {
  async function* batches(again: boolean, copy?: RowCopy): AsyncGenerator<RecordBatch> {
    for await (const { records, lines } of rows.batches(again, copy && copyBefore?.(copy))) {
      let batch: RecordBatch = { records: [], lines: [] };
      try {
        for (let at = 0; at < records.length; at++) {
          const line = lines[at];
          for (const row of make(records[at], line)) {
            batch.records.push(row);
            if (line !== undefined) batch.lines.push(line);
            if (batch.records.length < FULL_BATCH) continue;
            yield batch;
            batch = { records: [], lines: [] };
          }
        }
      } catch (error) {
        yield batch;
        throw error;
      }
      yield batch;
    }
  }
  return { order, isFlat, batches };
}

/** The first `count` rows. Reading stops as soon as they are there. */
export function firstRows(rows: RowSet, count: number): RowSet {
  async function* batches(again: boolean): AsyncGenerator<RecordBatch> {
    let left = count;
    if (left === 0) return;
    for await (const { records, lines } of rows.batches(again)) {
      yield { records: records.slice(0, left), lines: lines.slice(0, left) };
      if ((left -= records.length) <= 0) return;
    }
  }
  return { order: rows.order, isFlat: rows.isFlat, batches };
}

/** Reads the first `count` rows ahead of the others. */
export async function sampleOf(rows: RowSet, count: number): Promise<unknown[]> {
  const batches: unknown[][] = [];
  for await (const { records } of firstRows(rows, count).batches(true)) batches.push(records);
  return batches.flat();
}
