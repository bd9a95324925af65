import { createWarn } from '../core/warnings.js';
import type { DataSource, RowSettings } from './settings.js';
import { SourceReader } from './open/source-reader.js';
import { wantedRows } from './rows/make-rows.js';

/**
 * Gives the rows that `convertSource` would write as a table, one at a time.
 *
 * @example
 * const rows = readSourceRows('Name;Age\nAda;36\n', { fields: { who: 'name' } });
 * for await (const row of rows) console.log(row); // { who: 'Ada' }
 */
export async function* readSourceRows(
  source: DataSource,
  settings: RowSettings = {},
): AsyncGenerator<unknown> {
  const warn = createWarn(settings.onWarning);
  const reader = await SourceReader.open(source, settings, warn);
  const rows = await wantedRows(reader, settings, warn, true);
  for await (const { records } of rows.batches(false)) yield* records;
}
