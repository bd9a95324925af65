import type { DataSource } from '../core/records.js';
import { createWarn } from '../core/warnings.js';
import { warnOfUnknownSettings } from './open/unused-settings.js';
import type { RowSettings } from './settings.js';
import { SourceReader } from './open/source-reader.js';
import { makeRows } from './rows/make-rows.js';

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
  warnOfUnknownSettings(settings, warn);
  const reader = await SourceReader.open(source, settings, warn);
  const rows = await makeRows(reader, settings, warn, true);
  for await (const { records } of rows.batches(false)) yield* records;
}
