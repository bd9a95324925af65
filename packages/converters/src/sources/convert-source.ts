import { createWarn } from '../core/warnings.js';
import { checkFormat, holdsDocuments, isTable } from './formats.js';
import { heldRows } from './rows/row-set.js';
import type { ConvertSettings, DataSource } from './settings.js';
import { SourceReader } from './open/source-reader.js';
import { warnOfUnusedSettings } from './open/unused-settings.js';
import { wantedRows } from './rows/make-rows.js';
import { writeDocument } from './write/write-document.js';
import { writeRows } from './write/write-rows.js';

/**
 * Converts a source to another format, and gives the text in pieces. This is all that `dictkit convert`
 * does between opening its input and writing its output.
 *
 * @example
 * const pieces = convertSource('<r><p id="1"/><p id="2"/></r>', { to: 'csv' });
 * for await (const piece of pieces) console.log(piece); // 'id\n1\n2\n'
 */
export async function* convertSource(
  source: DataSource,
  settings: ConvertSettings = {},
): AsyncGenerator<string> {
  const { to, records, fields } = settings;
  checkFormat('to', to);
  const warn = createWarn(settings.onWarning);
  const reader = await SourceReader.open(source, settings, warn);
  warnOfUnusedSettings(reader.format, settings, warn);
  // Fields are new elements with names of their own, so their paths stay the same for every output.
  reader.marksAttributes = to === 'xml' && fields === undefined;

  if (holdsDocuments(to) && !reader.isList && records === undefined && fields === undefined) {
    const document = await reader.document({ forRows: true });
    reader.announce();
    if (Array.isArray(document)) yield* writeRows(heldRows(document), settings, warn);
    else yield writeDocument(document, settings, warn);
  } else {
    yield* writeRows(await wantedRows(reader, settings, warn, isTable(to)), settings, warn);
  }
}
