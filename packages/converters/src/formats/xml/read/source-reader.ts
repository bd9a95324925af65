import { checkChoice } from '../../../core/check-options.js';
import type { FormatReader, ReadRequest } from '../../../core/format.js';
import { parseChunks } from '../../../text/parse-chunks.js';
import { chunksOf } from '../../../text/pieces.js';
import { SAFE_KEYS } from '../keys.js';
import type { XmlReadOptions, XmlReadSettings } from '../options.js';
import { readDocument } from './read-document.js';
import { createXmlParser } from './xml-record-parser.js';

const MODES = {
  compact: { compact: true, emptyValue: '' },
  'sans-attributes': { sansAttributes: true, emptyValue: '' },
  full: {},
} as const;

function optionsFor({ settings, isRoundTrip }: ReadRequest<XmlReadSettings>): XmlReadOptions {
  const { xml = 'compact', encoding, alwaysList, stripNamespaces, trim } = settings;
  checkChoice('xml', xml, Object.keys(MODES));
  return { ...MODES[xml], ...(isRoundTrip && SAFE_KEYS), encoding, alwaysList, stripNamespaces, trim };
}

export const xmlReader: FormatReader<XmlReadSettings> = {
  hasElements: true,
  // A stream cannot count from the end, and takes `a.0` for a tag.
  streamsAt: (path) =>
    typeof path[0] === 'string' &&
    path.every((step) =>
      typeof step === 'number' ? step >= 0 : typeof step !== 'string' || !/^\d+$/.test(step),
    ),
  rows(source, request, context) {
    const options = { ...optionsFor(request), records: request.records! };
    return parseChunks(
      () => chunksOf(source, request.again),
      { encoding: options.encoding, xml: true },
      context,
      (emit) => createXmlParser(options, context, emit),
    );
  },
  document: (input, request, context) => readDocument(input, optionsFor(request), context),
};
