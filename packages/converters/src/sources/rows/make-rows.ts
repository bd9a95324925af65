import type { Warn } from '../../core/warnings.js';
import { prepareFields } from './fields.js';
import { mapRows } from './map-rows.js';
import { elementsAsDicts, findRows, type RowSet } from './row-set.js';
import type { RowSettings } from '../settings.js';
import type { SourceReader } from '../open/source-reader.js';

/** The rows of a source, made into `fields` if there are any. With `asDicts`, XML text is put in a dict. */
export async function makeRows(
  reader: SourceReader,
  settings: RowSettings,
  warn: Warn,
  asDicts: boolean,
): Promise<RowSet> {
  const header = await reader.header();
  const fields = settings.fields && prepareFields(settings.fields, header?.columns, settings.nested);
  const found = await findRows(reader, settings);
  const rows = reader.hasElements && (asDicts || fields) ? elementsAsDicts(found) : found;
  return fields
    ? mapRows(rows, fields, { lists: settings.lists, hasElements: reader.hasElements }, warn)
    : rows;
}
