import { badOption, checkChoice } from '../../core/check-options.js';
import type { OptionNames } from '../../core/option-names.js';
import { checkColumns, GRID_OPTIONS } from '../../grid/check-options.js';
import type { CsvReadOptions, CsvWriteOptions } from './options.js';

export const WRITTEN_QUOTES = ['needed', 'all', 'none'] as const;

/** Checks a writer's delimiter, and blames the option called `name` for a bad one. */
export function checkDelimiter(name: string, value: unknown): void {
  if (value === undefined || (typeof value === 'string' && /^[^"\r\n\ud800-\udfff]$/.test(value))) return;
  throw badOption(name, 'one character that is no quote or line break', value);
}

/** Checks the options of a reader, but for those that the grid checks. */
export function checkSyntaxOptions({ delimiter, quote, escape }: CsvReadOptions): void {
  checkChoice('quote', quote, ['"', "'", 'none']);
  checkChoice('escape', escape, ['double', 'backslash']);
  const forbidden = quote === "'" ? /['\r\n]|\p{Surrogate}/u : /["\r\n]|\p{Surrogate}/u;
  if (
    delimiter === undefined ||
    (typeof delimiter === 'string' && delimiter !== '' && !forbidden.test(delimiter))
  )
    return;
  throw badOption('delimiter', 'one or more characters that are no quote or line break', delimiter);
}

export function checkWriteOptions(options: CsvWriteOptions): void {
  checkDelimiter('delimiter', options.delimiter);
  checkColumns(options.columns);
  checkChoice('newline', options.newline, ['\n', '\r\n', '\r']);
  checkChoice('header', options.header, [true, false]);
  checkChoice('quote', options.quote, WRITTEN_QUOTES);
  checkChoice('bom', options.bom, [true, false]);
  checkChoice('escapeFormulas', options.escapeFormulas, [true, false]);
}

export const CSV_OPTIONS: OptionNames<CsvReadOptions | CsvWriteOptions> = {
  ...GRID_OPTIONS,
  delimiter: true,
  quote: true,
  escape: true,
  newline: true,
  bom: true,
  escapeFormulas: true,
};
