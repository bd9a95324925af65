import { badOption, checkChoice } from '../../core/check-options.js';
import type { OptionNames } from '../../core/option-names.js';
import { checkColumns, checkGridOptions, GRID_OPTIONS } from '../../grid/check-options.js';
import type { CsvReadOptions, CsvWriteOptions } from './options.js';

/** Checks a delimiter, and blames the option called `name` for a bad one. */
export function checkDelimiter(name: string, value: unknown): void {
  if (value === undefined || (typeof value === 'string' && /^[^"\r\n\ud800-\udfff]$/.test(value))) return;
  throw badOption(name, 'one character that is no quote or line break', value);
}

export function checkReadOptions(options: CsvReadOptions): void {
  checkDelimiter('delimiter', options.delimiter);
  checkGridOptions(options);
}

export function checkWriteOptions(options: CsvWriteOptions): void {
  checkDelimiter('delimiter', options.delimiter);
  checkColumns(options.columns);
  checkChoice('newline', options.newline, ['\n', '\r\n', '\r']);
  checkChoice('bom', options.bom, [true, false]);
  checkChoice('escapeFormulas', options.escapeFormulas, [true, false]);
}

export const CSV_OPTIONS: OptionNames<CsvReadOptions | CsvWriteOptions> = {
  ...GRID_OPTIONS,
  delimiter: true,
  newline: true,
  bom: true,
  escapeFormulas: true,
};
