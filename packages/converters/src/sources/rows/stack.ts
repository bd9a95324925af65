import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { keysInOrder, setKeyOrder } from '../../core/key-order.js';
import { say, setting } from '../../core/message.js';
import { describe, listSome, quote } from '../../core/quote.js';
import type { RecordBatch } from '../../core/records.js';
import type { RowCopy } from '../../core/row-copy.js';
import type { Inputs } from '../open/inputs.js';
import { eachRow, sampleOf } from './each-row.js';
import type { RowSet } from './row-set.js';

const MAX_NAMES_SHOWN = 12;
/** Beyond this many, keys are ids and not columns to match. */
const MAX_KEYS = 10_000;

/** The same rows, each with a first column `field` that holds `name`. */
export function withFileField(rows: RowSet, field: string, name: string): RowSet {
  const add = (row: unknown, line: number | undefined): UnknownDict[] => {
    if (!isDict(row)) {
      const reason = say`This row is ${describe(row)}, so it has no place for the ${setting('fileField')}. Name its values with ${setting('fields')}.`;
      throw new ConvertError('BAD_VALUE', reason, { line });
    }
    if (Object.hasOwn(row, field)) {
      const reason = say`The rows have a column ${quote(field)} already. Give ${setting('fileField')} another name.`;
      throw new ConvertError('COLUMN_CLASH', reason, { line });
    }
    const named = { [field]: name, ...row };
    setKeyOrder(named, [field, ...keysInOrder(row)]);
    return [named];
  };
  return eachRow(rows, add, { order: rows.order && [field, ...rows.order], isFlat: rows.isFlat });
}

function warnOfMissingColumns(inputs: Inputs, columns: readonly ReadonlySet<string>[]): void {
  const all = [...new Set(columns.flatMap((own) => [...own]))];
  if (all.length >= MAX_KEYS) return;
  for (const [index, own] of columns.entries()) {
    const missing = all.filter((name) => !own.has(name));
    if (own.size === 0 || missing.length === 0) continue;
    const shown = listSome(missing, MAX_NAMES_SHOWN, quote);
    const message = say`This input lacks ${shown}, which another has. To take only what all have, use ${setting('drop')} or ${setting('fields')}.`;
    inputs.all[index]!.warn('COLUMNS_MISSING', message);
  }
}

/** The rows of each input in turn. `parts` has those of each. `check` warns of the columns that an input lacked. */
export async function stackRows(
  inputs: Inputs,
  parts: readonly RowSet[],
): Promise<{ rows: RowSet; check(): void }> {
  const orders: (readonly string[])[] = [];
  for (const [index, part] of parts.entries()) {
    inputs.current = inputs.all[index]!.name;
    orders.push(part.order ?? (await sampleOf(part, 1)).filter(isDict).flatMap(keysInOrder));
  }
  // Without a header, what an input lacks is known only at its end.
  const columns = parts.map(({ order }) => new Set(order));

  async function* batches(again: boolean, copy?: RowCopy): AsyncGenerator<RecordBatch> {
    for (const [index, part] of parts.entries()) {
      inputs.current = inputs.all[index]!.name;
      const keys = new Set(part.order);
      const hasAllColumns = part.isFlat && JSON.stringify(part.order) === JSON.stringify(copy?.keys);
      for await (const batch of part.batches(again, hasAllColumns ? copy : undefined)) {
        if (!part.isFlat && keys.size < MAX_KEYS) {
          for (const row of batch.records) if (isDict(row)) for (const key in row) keys.add(key);
        }
        yield batch;
      }
      columns[index] = keys;
    }
    inputs.current = undefined;
  }

  const rows = { order: [...new Set(orders.flat())], isFlat: parts.every(({ isFlat }) => isFlat), batches };
  return { rows, check: () => warnOfMissingColumns(inputs, columns) };
}
