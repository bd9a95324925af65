import { say, setting } from '../../../core/message.js';
import type { Warn } from '../../../core/warnings.js';
import { isTyped, kindOf } from '../../../grid/find/kinds.js';
import type { CsvReadOptions } from '../options.js';
import { detectDelimiter } from './detect-delimiter.js';
import type { Dialect } from './dialect.js';
import { findRareDelimiter, findRowEnd, type Delimiting } from './rare-delimiters.js';
import { DELIMITERS, sampleRows, tableRows } from './sample-rows.js';
import { judgeSingleQuotes, mayHaveSingleQuotes } from './single-quotes.js';
import { isProse } from './spelling.js';

const quiet: Warn = () => {};

/** Whether two lines so clearly show the dialect that a slow stream need not wait for more. */
export function showsDialect(sample: string, { delimiter, quote }: CsvReadOptions): boolean {
  const [header, row, ...more] = sampleRows(sample, delimiter, quote).map(({ outline }) => outline);
  if (header === undefined || row === undefined || more.length > 0) return false;
  const found = delimiter === undefined ? DELIMITERS.filter((char) => header.includes(char)) : [delimiter];
  if (found.length !== 1 || (quote === undefined && mayHaveSingleQuotes(`${header}\n${row}`))) return false;
  const names = header.split(found[0]!);
  const cells = row.split(found[0]!);
  if (found[0] === ',' && isProse(header) && !isTyped(kindOf(cells[0]!))) return false;
  return names.length > 1 && names.every((name) => /^\s*[^#\s]/.test(name)) && cells.length === names.length;
}

function findDelimiter(sample: string, options: CsvReadOptions, warn: Warn): Delimiting {
  const { delimiter, quote = '"', columns } = options;
  if (delimiter !== undefined) return { delimiter };
  const rows = sampleRows(sample, undefined, quote);
  const rowEnd = findRowEnd(rows, warn);
  if (rowEnd !== undefined) return { delimiter: ',', rowEnd };
  const usual = detectDelimiter(rows, options, quiet);
  const table = tableRows(rows).map(({ outline }) => outline);
  if (table[0]?.includes(usual) || columns?.length === 1)
    return { delimiter: detectDelimiter(rows, options, warn) };
  // Rows that the usual delimiter splits may be a table below titles.
  const split = table.filter((row) => row.replace(/\d,\d|, /g, '').includes(usual));
  const rare =
    split.length * 2 > table.length ? undefined : findRareDelimiter(sample, quote, split.length > 1, warn);
  return rare ?? { delimiter: detectDelimiter(rows, options, warn) };
}

/** Finds what `options` leave open of the dialect, but for what only a later row can show. */
export function findDialect(sample: string, options: CsvReadOptions, warn: Warn): Dialect {
  const { escape = 'double', trim = true } = options;
  let { quote } = options;
  if (quote === undefined && mayHaveSingleQuotes(sample)) {
    const { delimiter } = findDelimiter(sample, { ...options, quote: "'" }, quiet);
    const verdict = judgeSingleQuotes(sample, delimiter);
    const advice = setting('quote', "'");
    if (verdict === 'quotes') {
      quote = "'";
      warn(
        'QUOTE_GUESSED',
        say`The cells are in single quotes, and were read so. If that is right, try ${advice}.`,
      );
    } else if (verdict === 'unsure') {
      warn(
        'QUOTE_DOUBTFUL',
        say`The text cells are in single quotes but the header is not, so those were kept. To drop them, try ${advice}.`,
      );
    }
  }
  quote ??= '"';
  return { quote, escape, trim, ...findDelimiter(sample, { ...options, quote }, warn) };
}
