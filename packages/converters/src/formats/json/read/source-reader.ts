import type { FormatReader } from '../../../core/format.js';
import type { ReadOptions } from '../../../core/options.js';
import type { ReadContext } from '../../../core/read-context.js';
import type { Emit, RecordParser } from '../../../core/records.js';
import type { RowCopy } from '../../../core/row-copy.js';
import { parseChunks, walkChunks } from '../../../text/parse-chunks.js';
import { chunksOf } from '../../../text/pieces.js';
import { SOURCE_JSON } from '../options.js';
import { createLineCopier } from './copy-lines.js';
import { createJsonParser, createParserOf, startReading, type JsonLayout } from './json-parser.js';
import { KnownForms } from './known-forms.js';
import { readWholeDocument } from './read-whole.js';
import { canFollow, createPathParser } from './rows-at-path.js';
import { createJsonWalker } from './walk-document.js';

type Reader = FormatReader<Pick<ReadOptions, 'encoding'>>;

/** Makes a parser of a list or of lines that may leave out a row whose form an earlier one has. */
function createFormsParser(layout: JsonLayout, context: ReadContext, emit: Emit): RecordParser {
  return createParserOf(SOURCE_JSON, context, true, (reader) => {
    const forms = (reader.native.knownForms = new KnownForms());
    return startReading(layout, reader, (row, line) => {
      forms.learn(row);
      emit(row, line);
    });
  });
}

/** Rows before this one are not worth the making of a copier, since there may be no more. */
const FIRST_COPIED_ROW = 50;

function createCopyingParser(copy: RowCopy, context: ReadContext, emit: Emit): RecordParser {
  let count = 0;
  return createParserOf(SOURCE_JSON, context, true, (reader) =>
    startReading('jsonl', reader, (row, line) => {
      emit(row, line);
      if (++count === FIRST_COPIED_ROW)
        reader.native.lineCopier = createLineCopier(copy, context.limits.maxRecordChars, emit);
    }),
  );
}

function rowsOf(layout: JsonLayout): Reader['rows'] {
  return (
    source,
    { settings: { encoding }, again, records, withKeys = false, onlyNewForms, copy },
    context,
  ) =>
    parseChunks(
      () => chunksOf(source, again),
      { encoding },
      context,
      (emit) => {
        if (records !== undefined) return createPathParser(records, withKeys, context, emit);
        if (onlyNewForms) return createFormsParser(layout, context, emit);
        if (copy && layout === 'jsonl') return createCopyingParser(copy, context, emit);
        return createJsonParser(SOURCE_JSON, context, emit, { layout, isStream: true });
      },
    );
}

export const jsonReader: Reader = {
  rows: rowsOf('json'),
  streamsAt: canFollow,
  walk: (source, { settings: { encoding } }, context, visitor) =>
    walkChunks(() => chunksOf(source, true), { encoding }, context, createJsonWalker(context, visitor)),
  document: (input, { settings: { encoding } }, context) =>
    readWholeDocument(input, { ...SOURCE_JSON, encoding }, context),
};

export const jsonlReader: Reader = { rows: rowsOf('jsonl') };
