import type { FormatReader } from '../../../core/format.js';
import type { RecordBatch } from '../../../core/records.js';
import { LOOKAHEAD_ROWS } from '../../../grid/lookahead.js';
import { NO_BYTES } from '../../../text/bytes.js';
import type { XlsxReadSettings } from '../options.js';
import { SourceCursor, type Reading } from './byte-reading.js';
import { openSheet, readRows, type OpenSheet } from './read-sheet.js';
import { unpack } from './zip.js';

/** Makes the reader of one source. It keeps the shared strings from one reading to the next. */
export function createXlsxReader(): FormatReader<XlsxReadSettings> {
  let opened: OpenSheet | undefined;

  return {
    async *rows(source, { settings }, context) {
      const cursor = new SourceCursor(source);
      let batch: RecordBatch = { records: [], lines: [] };
      function emit(record: unknown, line: number): void {
        batch.records.push(record);
        batch.lines.push(line);
      }
      function* open(size: number): Reading<OpenSheet> {
        const sheet = yield* openSheet(size, settings, context.limits);
        // The checksum is known only at the sheet's end, and no row of a damaged sheet may get out before that.
        yield* unpack(sheet.part, () => true);
        return sheet;
      }
      function* read(size: number): Reading<void> {
        opened ??= yield* open(size);
        yield* readRows(opened, settings, context, emit, LOOKAHEAD_ROWS);
      }

      try {
        const reading = read(opened ? 0 : await cursor.size());
        for (let bytes: Uint8Array = NO_BYTES; ;) {
          const step = reading.next(bytes);
          if (batch.records.length > 0) {
            yield batch;
            batch = { records: [], lines: [] };
          }
          if (step.done) return;
          if (step.value) bytes = await cursor.read(step.value);
        }
      } finally {
        await cursor.close();
      }
    },
  };
}
