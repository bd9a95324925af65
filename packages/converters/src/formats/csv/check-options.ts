import { badOption, checkChoice, resolveNames } from '../../core/check-options.js';
import { ConvertError } from '../../core/convert-error.js';
import { say, setting } from '../../core/message.js';
import type { OptionNames } from '../../core/option-names.js';
import { quote } from '../../core/quote.js';
import { checkTypeOptions } from '../../grid/column-types.js';
import type { CsvReadOptions, CsvWriteOptions } from './options.js';

/** Checks a delimiter, and blames the option called `name` for a bad one. */
export function checkDelimiter(name: string, value: unknown): void {
  if (value === undefined || (typeof value === 'string' && /^[^"\r\n\ud800-\udfff]$/.test(value))) return;
  throw badOption(name, 'one character that is no quote or line break', value);
}

function checkShared({ delimiter, columns }: CsvReadOptions | CsvWriteOptions): void {
  checkDelimiter('delimiter', delimiter);
  const seen = new Set<string>();
  for (const name of resolveNames('columns', columns)) {
    if (seen.has(name))
      throw new ConvertError('BAD_OPTION', say`${setting('columns')} names ${quote(name)} twice.`);
    seen.add(name);
  }
}

export function checkReadOptions(options: CsvReadOptions): void {
  const { skipRows, columns } = options;
  checkShared(options);
  if (columns?.length === 0)
    throw new ConvertError('BAD_OPTION', say`${setting('columns')} must name at least one column.`);
  if (skipRows !== undefined && !(Number.isInteger(skipRows) && skipRows >= 0)) {
    throw badOption('skipRows', 'a whole number from 0', skipRows);
  }
  checkChoice('trim', options.trim, [true, false]);
  checkChoice('nested', options.nested, [true, false]);
  checkTypeOptions(options);
}

export function checkWriteOptions(options: CsvWriteOptions): void {
  checkShared(options);
  checkChoice('newline', options.newline, ['\n', '\r\n', '\r']);
  checkChoice('bom', options.bom, [true, false]);
  checkChoice('escapeFormulas', options.escapeFormulas, [true, false]);
}

export const CSV_OPTIONS: OptionNames<CsvReadOptions | CsvWriteOptions> = {
  delimiter: true,
  columns: true,
  skipRows: true,
  trim: true,
  nested: true,
  types: true,
  decimal: true,
  dateOrder: true,
  newline: true,
  bom: true,
  escapeFormulas: true,
};
