import type { RecordWriter } from '../core/records.js';
import { createWarn } from '../core/warnings.js';
import { createCsvWriter } from '../formats/csv/write/csv-writer.js';
import { createJsonListWriter, createJsonlWriter } from '../formats/json/write/json-writers.js';
import { createXmlWriter } from '../formats/xml/write/xml-record-writer.js';
import type { WriteRecordsOptions } from './options.js';
import { badFormat } from './record-format.js';

/**
 * Makes a synchronous writer that gives the text of `writeRecords` piece by piece. `write` may hold text
 * back and return `''`, so always call `end`, once.
 *
 * @example
 * const writer = createWriter({ format: 'json' });
 * writer.write(1) + writer.write(2) + writer.end(); // '[1,2]\n'
 */
export function createWriter(options: WriteRecordsOptions): RecordWriter {
  const warn = createWarn(options?.onWarning);
  switch (options?.format) {
    case 'csv':
      return createCsvWriter(options, warn);
    case 'tsv':
      return createCsvWriter({ ...options, delimiter: options.delimiter ?? '\t' }, warn);
    case 'xml':
      return createXmlWriter(options, warn);
    case 'json':
      return createJsonListWriter(options, warn);
    case 'jsonl':
      return createJsonlWriter(warn);
    default:
      throw badFormat(options);
  }
}
