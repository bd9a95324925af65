import { ConvertError } from '../../core/convert-error.js';
import type { DataSource } from '../../core/records.js';
import { SourceReader } from '../open/source-reader.js';
import type { SourceSettings } from '../settings.js';
import type { TableSummary } from './describe-choice.js';

/** Each takes a reading, so a workbook with a sheet for each day is not read a thousand times. */
const MAX_SHEETS = 100;

/** Counts the rows of the sheets that `reader` does not read. One that cannot be read is left out. */
export async function countOtherSheets(
  source: DataSource,
  reader: SourceReader,
  { limits }: SourceSettings,
): Promise<TableSummary[]> {
  await reader.header();
  const { format, sheet: chosen, sheets = [] } = reader.detected;
  const tables: TableSummary[] = [];
  for (const { name: sheet } of sheets.filter(({ name }) => name !== chosen).slice(0, MAX_SHEETS)) {
    try {
      const other = await SourceReader.open(source, { from: format, limits, sheet }, () => {});
      let count = 0;
      for await (const { records } of other.batches(true)) count += records.length;
      tables.push({ sheet, count });
    } catch (error) {
      if (!(error instanceof ConvertError)) throw error;
    }
  }
  return tables;
}
