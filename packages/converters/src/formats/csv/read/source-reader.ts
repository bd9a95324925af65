import type { FormatReader } from '../../../core/format.js';
import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { ReadContext } from '../../../core/read-context.js';
import { parseChunks } from '../../../text/parse-chunks.js';
import { chunksOf } from '../../../text/pieces.js';
import type { CsvReadSettings } from '../options.js';
import { asCopies } from './copy-rows.js';
import { createCsvParser } from './csv-parser.js';

export const csvReader: FormatReader<CsvReadSettings> = {
  rows: (source, { settings, again, copy }, context) =>
    parseChunks(
      () => chunksOf(source, again),
      { encoding: settings.encoding },
      context,
      (emit) =>
        createCsvParser(settings, context, emit, { isStream: true, plainRows: copy && asCopies(copy) }),
    ),
};

function warnOfMissingTab({ detected: { columns = [] }, warn }: ReadContext): void {
  if (columns.length !== 1 || !/[,;|]/.test(columns[0]!)) return;
  const message = say`The header ${quote(columns[0]!)} has no tab, so one column was read. If there are more, set ${setting('delimiter')}.`;
  warn('DELIMITER_GUESSED', message);
}

export const tsvReader: FormatReader<CsvReadSettings> = {
  async *rows(source, request, context) {
    if (request.settings.delimiter !== undefined) return yield* csvReader.rows!(source, request, context);
    const settings = { ...request.settings, delimiter: '\t' };
    for await (const batch of csvReader.rows!(source, { ...request, settings }, context)) {
      warnOfMissingTab(context);
      yield batch;
    }
    warnOfMissingTab(context);
  },
};
