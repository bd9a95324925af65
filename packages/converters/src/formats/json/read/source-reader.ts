import type { FormatReader } from '../../../core/format.js';
import type { ReadOptions } from '../../../core/options.js';
import { parseChunks } from '../../../text/parse-chunks.js';
import { chunksOf } from '../../../text/pieces.js';
import { SOURCE_JSON } from '../options.js';
import { createJsonParser, type JsonLayout } from './json-parser.js';
import { readWholeDocument } from './read-whole.js';

type Reader = FormatReader<Pick<ReadOptions, 'encoding'>>;

function rowsOf(layout: JsonLayout): Reader['rows'] {
  return (source, { settings: { encoding }, again }, context) =>
    parseChunks(
      () => chunksOf(source, again),
      { encoding },
      context,
      (emit) => createJsonParser(SOURCE_JSON, context, emit, { layout, isStream: true }),
    );
}

export const jsonReader: Reader = {
  rows: rowsOf('json'),
  document: (input, { settings: { encoding } }, context) =>
    readWholeDocument(input, { ...SOURCE_JSON, encoding }, context),
};

export const jsonlReader: Reader = { rows: rowsOf('jsonl') };
