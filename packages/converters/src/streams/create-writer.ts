import { requireChoice } from '../core/check-options.js';
import { warnOfUnknownOptions } from '../core/option-names.js';
import type { RecordWriter } from '../core/records.js';
import { createWarn } from '../core/warnings.js';
import { STREAM_WRITERS } from '../formats/streamed/writers.js';
import type { WriteRecordsOptions } from './options.js';

/**
 * Makes a synchronous writer that gives the text of `writeRecords` piece by piece. `write` may hold text
 * back and return `''`, so always call `end`, once.
 *
 * @example
 * const writer = createWriter({ format: 'json' });
 * writer.write(1) + writer.write(2) + writer.end(); // '[1,2]\n'
 */
export function createWriter(options: WriteRecordsOptions): RecordWriter {
  requireChoice('format', options?.format, Object.keys(STREAM_WRITERS));
  const writer = STREAM_WRITERS[options.format];
  const warn = createWarn(options.onWarning);
  warnOfUnknownOptions(options, warn, { format: true }, writer.options);
  return writer.create(options, warn);
}
