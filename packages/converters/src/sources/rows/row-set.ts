import { ConvertError } from '../../core/convert-error.js';
import type { RecordBatch } from '../../core/records.js';
import type { RowCopy } from '../../core/row-copy.js';
import type { PathNode } from '../survey/path-node.js';

/** Rows that can be read several times. */
export interface RowSet {
  /** The order of the rows' keys, which a dict does not keep for names such as `2024`. */
  order?: readonly string[] | undefined;
  /** Whether no row has a dict or a key beyond `order`, so that a table's columns are known without a reading. */
  isFlat?: boolean | undefined;
  /** What a survey found in the rows, which saves another. A step that changes their paths leaves it out. */
  shape?: PathNode | undefined;
  /** A quicker reading for a survey, which may lack rows whose form an earlier one has. A step leaves it out too. */
  newForms?: (() => AsyncIterable<RecordBatch>) | undefined;
  /**
   * Reads the rows from the first, with their lines if known. `again` promises another reading. `copy` allows
   * `CopiedRows` among them, so a step that must see each row does not pass it on.
   */
  batches(again: boolean, copy?: RowCopy): AsyncIterable<RecordBatch> | Iterable<RecordBatch>;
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

/** Reads ahead until `isEnough` holds. A fault in the input ends that early, and is left to the next reading. */
export async function firstOf(
  rows: RowSet,
  isEnough: (read: unknown[]) => boolean = () => true,
): Promise<unknown[]> {
  let read: unknown[] = [];
  try {
    for await (const { records } of rows.batches(true)) {
      read = read.concat(records);
      if (read.length > 0 && isEnough(read)) break;
    }
  } catch (error) {
    if (!(error instanceof ConvertError)) throw error;
  }
  return read;
}

/** The same rows, with each XML element that is only text as a dict, which can be a row of a table. */
export function elementsAsDicts(rows: RowSet): RowSet {
  const asDict = (row: unknown): unknown => (typeof row !== 'string' ? row : row === '' ? {} : { text: row });
  return {
    ...rows,
    async *batches(again) {
      for await (const { records, lines } of rows.batches(again))
        yield { records: records.map(asDict), lines };
    },
  };
}
