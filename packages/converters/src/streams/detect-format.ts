import { ConvertError } from '../core/convert-error.js';
import type { Input } from '../core/options.js';
import { ReadContext } from '../core/read-context.js';
import { isBytes } from '../text/bytes.js';
import { StreamDecoder } from '../text/stream-decoder.js';
import type { RecordFormat } from './record-format.js';
import { sniffJson } from '../formats/json/recognise.js';
import { sniffTable } from '../formats/csv/recognise.js';

const SAMPLE_LENGTH = 65_536;

const EXTENSIONS: [RecordFormat, RegExp][] = [
  ['csv', /\.csv$/],
  ['tsv', /\.(?:tsv|tab)$/],
  ['jsonl', /\.(?:jsonl|ndjson|ldjson|jsonlines)$/],
  ['json', /\.(?:json[5c]?|geojson|topojson)$/],
  ['xml', /\.(?:xml|rss|atom|gpx|kml)$/],
];

/** A declaration, a comment, a DOCTYPE, or a tag that is not the first cell of a table. */
const XML_START = /^\s*<(?:[?!]|[\p{L}_][^\s<>,;]*(?:\s|$|>(?![,;|])))/u;

/**
 * Tells the format of a file from its name's extension, before any `.gz` and in any letter case, else
 * from the start of its content. It gives `undefined` when neither fits.
 *
 * @example
 * detectFormat('{"n":1}\n{"n":2}\n'); // 'jsonl'
 * detectFormat('', 'SALES.CSV.gz'); // 'csv'
 */
export function detectFormat(sample: Input, fileName = ''): RecordFormat | undefined {
  const name = fileName.toLowerCase().replace(/\.gz$/, '');
  const named = EXTENSIONS.find(([, pattern]) => pattern.test(name));
  if (named !== undefined) return named[0];

  const context = new ReadContext({ onWarning: () => {} });
  const text = decodeStart(sample, context);
  if (text.includes('\0')) return undefined;
  if (XML_START.test(text)) return 'xml';
  return sniffJson(text, context) ?? sniffTable(text);
}

/** The text of the sample, as far as it is valid. `''` if its encoding is not supported. */
function decodeStart(sample: Input, context: ReadContext): string {
  if (!isBytes(sample)) return new StreamDecoder(context).write(sample).slice(0, SAMPLE_LENGTH);
  try {
    return new StreamDecoder(context).end(sample.subarray(0, SAMPLE_LENGTH));
  } catch (error) {
    if (error instanceof ConvertError) return '';
    throw error;
  }
}
