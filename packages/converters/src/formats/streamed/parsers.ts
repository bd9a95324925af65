import type { ReadContext } from '../../core/read-context.js';
import type { Emit, RecordParser } from '../../core/records.js';
import { CSV_OPTIONS } from '../csv/check-options.js';
import type { CsvReadOptions } from '../csv/options.js';
import { createCsvParser } from '../csv/read/csv-parser.js';
import { JSON_OPTIONS } from '../json/options.js';
import { createJsonParser, type JsonLayout } from '../json/read/json-parser.js';
import { XML_OPTIONS } from '../xml/options.js';
import { createXmlParser } from '../xml/read/xml-record-parser.js';
import type { RecordFormat } from './formats.js';

interface StreamParser {
  /** The names of its options. */
  options: object;
  /** Whether an XML declaration may name the encoding. */
  isXml?: boolean;
  create(options: object, context: ReadContext, emit: Emit): RecordParser;
}

const tableParser = (usualDelimiter?: string): StreamParser => ({
  options: CSV_OPTIONS,
  create: (options: CsvReadOptions, context, emit) =>
    createCsvParser({ ...options, delimiter: options.delimiter ?? usualDelimiter }, context, emit, {
      isStream: true,
    }),
});

const jsonParser = (layout: JsonLayout): StreamParser => ({
  options: JSON_OPTIONS,
  create: (options, context, emit) => createJsonParser(options, context, emit, { layout, isStream: true }),
});

export const STREAM_PARSERS: Record<RecordFormat, StreamParser> = {
  csv: tableParser(),
  tsv: tableParser('\t'),
  jsonl: jsonParser('jsonl'),
  json: jsonParser('json'),
  xml: { options: XML_OPTIONS, isXml: true, create: createXmlParser },
};
