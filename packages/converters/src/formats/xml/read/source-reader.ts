import { EACH_ITEM, EACH_VALUE, formatPath } from '@dictkit/dict-manip';
import { checkChoice } from '../../../core/check-options.js';
import type { FormatReader, ReadRequest } from '../../../core/format.js';
import { isName } from '../../../core/rows-at.js';
import { walkChunks } from '../../../text/parse-chunks.js';
import { chunksOf } from '../../../text/pieces.js';
import { SAFE_KEYS } from '../keys.js';
import type { XmlReadOptions, XmlReadSettings } from '../options.js';
import { streamRows } from '../wonky/stream-rows.js';
import { readDocument } from './read-document.js';
import { resolveShape, type SourceShapeOptions } from './shape-settings.js';
import { XmlWalker } from './walk-document.js';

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
  streamsAt: (path, withKeys) =>
    (!withKeys || path.at(-1) === EACH_VALUE) &&
    typeof path[0] === 'string' &&
    path.every((step) =>
      typeof step === 'number' ? step >= 0 : isName(step) || step === EACH_ITEM || step === EACH_VALUE,
    ),
  rows(source, request, context) {
    const options = {
      ...optionsFor(request),
      records: formatPath(request.records!),
      withTags: request.withKeys,
    };
    return streamRows(chunksOf(source, request.again), options, context);
  },
  walk(source, request, context, visitor) {
    const options = optionsFor(request);
    const walker = new XmlWalker(resolveShape(options), context, visitor);
    return walkChunks(
      () => chunksOf(source, true),
      { encoding: options.encoding, xml: true },
      context,
      walker,
    );
  },
  document: (input, request, context) =>
    readDocument(input, { ...optionsFor(request), wonky: 'auto' }, context),
};
