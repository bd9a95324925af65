import { joinMessages, say, setting, type Message } from '../../core/message.js';
import type { RecordBatch } from '../../core/records.js';
import type { RowCopy } from '../../core/row-copy.js';
import { isIndex } from '../../core/rows-at.js';
import type { SourceReader } from '../open/source-reader.js';
import type { RowSettings } from '../settings.js';
import { noteTwinPrefixes } from '../survey/namespace-note.js';
import type { PathNode } from '../survey/path-node.js';
import { placeAt } from '../survey/places.js';
import { parseRecordsPath, startsAtTop, WHOLE_DOCUMENT } from '../survey/records-path.js';
import { heldDocument, surveyDocument, type SurveyedDocument } from '../survey/surveyed-document.js';
import { wishesOf } from '../survey/wishes.js';
import { rowsOfDocument, type FoundRows, type RowSearch } from './rows-of-document.js';
import { rowsOfList } from './rows-of-list.js';
import { gridOptionsIn } from './table-rows.js';

/** Surveys a document, but where `records` names its rows, no further than it must. So a live pipe flows. */
async function surveyFor(reader: SourceReader, { settings, wishes }: RowSearch): Promise<SurveyedDocument> {
  if (settings.records === undefined) return surveyDocument(reader, () => false);
  const steps = parseRecordsPath(settings.records);
  if (reader.isList || settings.records === WHOLE_DOCUMENT || !reader.streamsAt(steps, false))
    return heldDocument(await reader.document());

  // A whole survey gives a table its columns, unless a later step changes the rows.
  const { expand, pivot, types, where, drop, head, fileField } = settings;
  const areRowsKept = (expand ?? pivot ?? types ?? where ?? drop ?? head ?? fileField) === undefined;
  const isWantedWhole = reader.purpose === 'summary' || (reader.purpose === 'table' && areRowsKept);
  const isEnough = (root: PathNode): boolean => {
    if (isWantedWhole || !startsAtTop(root, steps)) return false;
    if (
      (!wishes.isTable && wishes.keyField === undefined) ||
      steps.some((step) => typeof step !== 'string' || isIndex(step))
    )
      return true;
    // A single dict, or a list of lists, may yet turn out to be a table of another kind.
    const place = placeAt(root, steps);
    return place === undefined || place.isInList || place.node.listDepth === 1;
  };
  return surveyDocument(reader, isEnough);
}

function warnOfUnused(reader: SourceReader, settings: RowSettings, { madeOf }: FoundRows): void {
  const sentences: Message[] = [];
  if (settings.keyField !== undefined && madeOf !== 'keys')
    sentences.push(say`The rows are not the values of a dict, so ${setting('keyField')} does nothing.`);
  if (reader.isForTable && reader.format.holds !== 'table' && madeOf !== 'cells') {
    for (const name of Object.keys(gridOptionsIn(settings)))
      sentences.push(say`The rows are not lists of cells, so ${setting(name)} does nothing.`);
  }
  if (sentences.length > 0) reader.warn('SETTING_UNUSED', joinMessages(sentences, ' '));
}

/** The rows of a source, before any step changes them. */
export async function findRows(reader: SourceReader, settings: RowSettings): Promise<FoundRows> {
  const { hasElements, warn, note, isForTable } = reader;
  // Fields and paths help to choose only in a document. In a table they may be the names of columns.
  const wishes = wishesOf(
    reader.format.holds === 'table' ? { keyField: settings.keyField } : settings,
    isForTable,
    hasElements,
  );
  const search = { settings, wishes, warn, note };
  const startsWithIndex = settings.records !== undefined && isIndex(parseRecordsPath(settings.records)[0]);
  const document = reader.isList && !startsWithIndex ? undefined : await surveyFor(reader, search);
  const found = await (document ? rowsOfDocument(document, search) : rowsOfList(reader, search));
  if (document && hasElements && isForTable) noteTwinPrefixes(document.root, note);
  warnOfUnused(reader, settings, found);

  async function* batches(again: boolean, copy?: RowCopy): AsyncGenerator<RecordBatch> {
    for await (const batch of found.batches(again, copy)) {
      if (batch.records.length === 0) continue;
      reader.announce(found.records);
      yield batch;
    }
    reader.announce(found.records);
  }
  return { ...found, batches };
}
