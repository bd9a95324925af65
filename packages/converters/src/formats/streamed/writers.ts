import type { RecordWriter } from '../../core/records.js';
import type { Warn } from '../../core/warnings.js';
import { CSV_OPTIONS } from '../csv/check-options.js';
import type { CsvWriteOptions } from '../csv/options.js';
import { createCsvWriter } from '../csv/write/csv-writer.js';
import { JSON_OPTIONS } from '../json/options.js';
import { createJsonListWriter, createJsonlWriter } from '../json/write/json-writers.js';
import { XML_OPTIONS } from '../xml/options.js';
import { createXmlWriter } from '../xml/write/xml-record-writer.js';
import type { RecordFormat } from './formats.js';

interface StreamWriter {
  /** The names of its options. */
  options: object;
  create(options: object, warn: Warn): RecordWriter;
}

export const STREAM_WRITERS: Record<RecordFormat, StreamWriter> = {
  csv: { options: CSV_OPTIONS, create: createCsvWriter },
  tsv: {
    options: CSV_OPTIONS,
    create: (options: CsvWriteOptions, warn) =>
      createCsvWriter({ ...options, delimiter: options.delimiter ?? '\t' }, warn),
  },
  jsonl: { options: JSON_OPTIONS, create: (_options, warn) => createJsonlWriter(warn) },
  json: { options: JSON_OPTIONS, create: createJsonListWriter },
  xml: { options: XML_OPTIONS, create: createXmlWriter },
};
