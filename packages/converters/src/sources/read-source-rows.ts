import type { DataSource } from '../core/records.js';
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
export async function* readSourceRows(
  source: DataSource | readonly DataSource[],
  settings: RowSettings = {},
): AsyncGenerator<unknown> {
  const inputs = new Inputs(source, settings);
  try {
    await inputs.open();
    const rows = await makeRows(inputs, settings, true);
    for await (const { records } of rows.batches(false)) yield* records;
  } catch (error) {
    throw inputs.blame(error);
  }
}
