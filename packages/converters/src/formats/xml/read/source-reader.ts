import { checkChoice } from '../../../core/check-options.js';
import type { FormatReader, ReadRequest } from '../../../core/format.js';
import { chunksOf } from '../../../text/pieces.js';
import { SAFE_KEYS } from '../keys.js';
import type { XmlReadOptions, XmlReadSettings } from '../options.js';
import { streamRows } from '../wonky/stream-rows.js';
import { readDocument } from './read-document.js';
import type { SourceShapeOptions } from './shape-settings.js';

const MODES = {
  compact: { compact: true, emptyValue: '' },
  'sans-attributes': { sansAttributes: true, emptyValue: '' },
  full: {},
} as const;

function optionsFor({
  settings,
  isRoundTrip,
  keepsAllText,
}: ReadRequest<XmlReadSettings>): XmlReadOptions & SourceShapeOptions {
  const { xml = 'compact', encoding, alwaysList, innerText, innerXml, stripNamespaces, trim } = settings;
  checkChoice('xml', xml, Object.keys(MODES));
  const shape = { alwaysList, innerText, innerXml, stripNamespaces, trim, keepsAllText };
  return { ...MODES[xml], ...(isRoundTrip && SAFE_KEYS), encoding, ...shape };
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
    return streamRows(chunksOf(source, request.again), options, context);
  },
  document: (input, request, context) =>
    readDocument(input, { ...optionsFor(request), wonky: 'auto' }, context),
};
