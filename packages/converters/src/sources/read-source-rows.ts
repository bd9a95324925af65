import type { DataSource } from '../core/records.js';
import { checkedBatches, type SchemaOptions } from '../core/schema.js';
import { Inputs } from './open/inputs.js';
import { makeRows } from './rows/make-rows.js';
import type { RowSettings } from './settings.js';

/**
 * Gives the rows that `convertSource` would write as a table, one at a time.
 *
 * @example
 * const rows = readSourceRows('Name;Age\nAda;36\n', { fields: { who: 'name' } });
 * for await (const row of rows) console.log(row); // { who: 'Ada' }
 */
export function readSourceRows<Output>(
  source: DataSource | readonly DataSource[],
  settings: RowSettings & SchemaOptions<Output>,
): AsyncGenerator<Output>;
export function readSourceRows(
  source: DataSource | readonly DataSource[],
  settings?: RowSettings,
): AsyncGenerator<unknown>;
export async function* readSourceRows(
  source: DataSource | readonly DataSource[],
  { schema, onInvalid, ...settings }: RowSettings & Partial<SchemaOptions> = {},
): AsyncGenerator<unknown> {
  const inputs = new Inputs(source, settings);
  try {
    await inputs.open();
    for (const { reader } of inputs.all) reader.purpose = 'rows of a table';
    const rows = await makeRows(inputs, settings, true);
    const batches = checkedBatches({ schema, onInvalid }, rows.batches(false), (error) =>
      inputs.blame(error),
    );
    for await (const { records } of batches) yield* records;
  } catch (error) {
    throw inputs.blame(error);
  }
}
