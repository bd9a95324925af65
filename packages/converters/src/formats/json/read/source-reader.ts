import type { FormatReader } from '../../../core/format.js';
import type { ReadOptions } from '../../../core/options.js';
import { parseChunks, walkChunks } from '../../../text/parse-chunks.js';
import { chunksOf } from '../../../text/pieces.js';
import { SOURCE_JSON } from '../options.js';
import { createJsonParser, type JsonLayout } from './json-parser.js';
import { readWholeDocument } from './read-whole.js';
import { canFollow, createPathParser } from './rows-at-path.js';
import { createJsonWalker } from './walk-document.js';

type Reader = FormatReader<Pick<ReadOptions, 'encoding'>>;

function rowsOf(layout: JsonLayout): Reader['rows'] {
  return (source, { settings: { encoding }, again, records, withKeys = false }, context) =>
    parseChunks(
      () => chunksOf(source, again),
      { encoding },
      context,
      (emit) =>
        records === undefined
          ? createJsonParser(SOURCE_JSON, context, emit, { layout, isStream: true })
          : createPathParser(records, withKeys, context, emit),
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
