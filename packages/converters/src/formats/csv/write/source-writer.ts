import { checkChoice } from '../../../core/check-options.js';
import type { FormatWriter } from '../../../core/format.js';
import { checkDelimiter, WRITTEN_QUOTES } from '../check-options.js';
import type { CsvWriteSettings } from '../options.js';
import { createCsvWriter } from './csv-writer.js';
import { joinsPlainCells, plainCell } from './format-rows.js';

export function writerWith(usualDelimiter: string): FormatWriter<CsvWriteSettings> {
  return {
    rows(settings, columns, warn) {
      const { outDelimiter: delimiter = usualDelimiter, outHeader: header, outQuote: quote } = settings;
      const { newline, bom, escapeFormulas } = settings;
      // Checked here, since the writer would blame the reader's settings of its own names.
      checkDelimiter('outDelimiter', delimiter);
      checkChoice('outHeader', header, [true, false]);
      checkChoice('outQuote', quote, WRITTEN_QUOTES);
      const options = { delimiter, header, quote, newline, bom, escapeFormulas, columns };
      return createCsvWriter(options, warn, 'outQuote');
    },
    lineForm(settings, [first, ...others]) {
      const {
        outDelimiter: delimiter = usualDelimiter,
        outQuote: quote = 'needed',
        newline = '\n',
      } = settings;
      if (!joinsPlainCells({ delimiter, quote })) return undefined;
      // Such a row might be blank, or the header again.
      const notFirst = ['', first!.trim(), `'${first!}`];
      return { joints: ['', ...others.map(() => delimiter), newline], plainCell, notFirst };
    },
  };
}
