import { DictManipError, isDict, reshaper } from '@dictkit/dict-manip';
import { checkChoice } from '../../core/check-options.js';
import { ConvertError } from '../../core/convert-error.js';
import { say, setting } from '../../core/message.js';
import type { Warn } from '../../core/warnings.js';
import type { RecordBatch } from '../../core/records.js';
import { FieldChecker } from './field-checker.js';
import type { PreparedField } from './fields.js';
import type { RowSet } from './row-set.js';
import type { RowSettings } from '../settings.js';

/** One row may become very many, so a batch is passed on when it has grown to this. */
const FULL_BATCH = 1000;

function tooManyRows(line: number | undefined): ConvertError {
  const reason = say`The lists of one row combine to more than 1,000,000 rows. Set ${setting('lists')} to "zip" or "collect", or choose deeper ${setting('records')}.`;
  return new ConvertError('LIMIT', reason, { line });
}

/** The rows that `fields` make of `rows`. */
export function mapRows(
  rows: RowSet,
  fields: readonly PreparedField[],
  { lists = 'product', hasElements }: Pick<RowSettings, 'lists'> & { hasElements: boolean },
  warn: Warn,
): RowSet {
  checkChoice('lists', lists, ['product', 'zip', 'collect']);
  const reshape = reshaper(Object.fromEntries(fields.map(({ name, spec }) => [name, spec])), { lists });

  function reshapeAt(row: unknown, line: number | undefined): object[] {
    try {
      return reshape(row);
    } catch (error) {
      throw error instanceof DictManipError && error.code === 'TOO_MANY_ROWS' ? tooManyRows(line) : error;
    }
  }

  async function* batches(again: boolean): AsyncGenerator<RecordBatch> {
    const checker = new FieldChecker(fields, hasElements, warn);
    for await (const { records, lines } of rows.batches(again)) {
      let batch: RecordBatch = { records: [], lines: [] };
      for (let at = 0; at < records.length; at++) {
        const line = lines[at];
        const made = reshapeAt(records[at], line);
        checker.add(records[at], made[0]!, line);
        for (const row of made) {
          batch.records.push(row);
          if (line !== undefined) batch.lines.push(line);
          if (batch.records.length < FULL_BATCH) continue;
          yield batch;
          batch = { records: [], lines: [] };
        }
      }
      yield batch;
    }
    checker.end();
  }

  const isFlat = rows.isFlat && fields.every(({ spec }) => !spec.transformer && !isDict(spec.default));
  return { order: fields.map(({ name }) => name), isFlat, batches };
}
