import type { FormatReader } from '../../../core/format.js';
import type { ReadOptions } from '../../../core/options.js';
import { parseChunks } from '../../../text/parse-chunks.js';
import { chunksOf } from '../../../text/pieces.js';
import { createJsonParser, type JsonLayout } from './json-parser.js';
import { readWholeDocument } from './read-whole.js';

type Reader = FormatReader<Pick<ReadOptions, 'encoding'>>;

function rowsOf(layout: JsonLayout): Reader['rows'] {
  return (source, { settings: { encoding }, again }, context) =>
    parseChunks(
      () => chunksOf(source, again),
      { encoding },
      context,
      (emit) => createJsonParser({ wonky: 'auto' }, context, emit, { layout, isStream: true }),
    );
}

export const jsonReader: Reader = {
  rows: rowsOf('json'),
  document: (input, { settings: { encoding } }, context) =>
    readWholeDocument(input, { wonky: 'auto', encoding }, context),
};

export const jsonlReader: Reader = { rows: rowsOf('jsonl') };
