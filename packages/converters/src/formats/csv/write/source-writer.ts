import type { FormatWriter } from '../../../core/format.js';
import { checkDelimiter } from '../check-options.js';
import type { CsvWriteSettings } from '../options.js';
import { createCsvWriter } from './csv-writer.js';

export function writerWith(usualDelimiter: string): FormatWriter<CsvWriteSettings> {
  return {
    rows({ outDelimiter = usualDelimiter, newline, bom, escapeFormulas }, columns, warn) {
      // Checked here, since the writer would blame `delimiter`, which is the reader's.
      checkDelimiter('outDelimiter', outDelimiter);
      return createCsvWriter({ delimiter: outDelimiter, newline, bom, escapeFormulas, columns }, warn);
    },
  };
}
