import type { Piece } from '../core/format.js';
import type { DataSource } from '../core/records.js';
import { createWarn } from '../core/warnings.js';
import { formatInSetting } from '../formats/find-format.js';
import { DEFAULT_OUTPUT, type FormatName, type OutputPiece, type TextFormatName } from '../formats/index.js';
import { heldRows } from './rows/row-set.js';
import type { ConvertSettings } from './settings.js';
import { SourceReader } from './open/source-reader.js';
import { warnOfUnknownSettings, warnOfUnusedSettings } from './open/unused-settings.js';
import { hasTransformer } from './rows/fields.js';
import { makeRows } from './rows/make-rows.js';
import { writeDocument, writeRows } from './write/write-rows.js';

/**
 * Converts a source to another format, and gives the text, or the bytes of a workbook, in pieces. This is all that
 * `dictkit convert` does between opening its input and writing its output.
 *
 * @example
 * const pieces = convertSource('<r><p id="1"/><p id="2"/></r>', { to: 'csv' });
 * for await (const piece of pieces) console.log(piece); // 'id\n1\n2\n'
 */
export function convertSource<To extends FormatName = TextFormatName>(
  source: DataSource,
  settings?: ConvertSettings<To>,
): AsyncGenerator<OutputPiece<To>>;
export async function* convertSource(
  source: DataSource,
  settings: ConvertSettings = {},
): AsyncGenerator<Piece> {
  const { records, fields } = settings;
  const to = formatInSetting('to', settings.to) ?? DEFAULT_OUTPUT;
  const warn = createWarn(settings.onWarning);
  warnOfUnknownSettings(settings, warn);
  const reader = await SourceReader.open(source, settings, warn);
  warnOfUnusedSettings(settings, warn, reader.format, to);
  // Fields are new elements with names of their own, so their paths stay the same for every output.
  reader.isRoundTrip = to === reader.format && fields === undefined;
  reader.isExact ||= !hasTransformer(fields);

  if (to.holds === 'document' && !reader.isList && records === undefined && fields === undefined) {
    const document = await reader.document({ forRows: true });
    reader.announce();
    if (Array.isArray(document)) yield* writeRows(heldRows(document), to, settings, warn);
    else yield* writeDocument(document, to, settings, warn);
  } else {
    yield* writeRows(await makeRows(reader, settings, warn, to.holds === 'table'), to, settings, warn);
  }
}
