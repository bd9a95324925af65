import { badOption, checkChoice, resolveNames } from '../core/check-options.js';
import { ConvertError } from '../core/convert-error.js';
import { say, setting } from '../core/message.js';
import type { OptionNames } from '../core/option-names.js';
import { quote } from '../core/quote.js';
import { checkTypeOptions } from './column-types.js';
import type { GridOptions } from './options.js';

export const GRID_OPTIONS: OptionNames<GridOptions> = {
  columns: true,
  skipRows: true,
  trim: true,
  nested: true,
  types: true,
  decimal: true,
  dateOrder: true,
};

export function checkColumns(columns: readonly string[] | undefined): void {
  const seen = new Set<string>();
  for (const name of resolveNames('columns', columns)) {
    if (seen.has(name))
      throw new ConvertError('BAD_OPTION', say`${setting('columns')} names ${quote(name)} twice.`);
    seen.add(name);
  }
}

function checkCount(name: string, value: number | undefined, least: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least)) return;
  throw badOption(name, `a whole number from ${least}`, value);
}

export function checkGridOptions(options: GridOptions): void {
  checkColumns(options.columns);
  if (options.columns?.length === 0)
    throw new ConvertError('BAD_OPTION', say`${setting('columns')} must name at least one column.`);
  checkCount('skipRows', options.skipRows, 0);
  checkChoice('trim', options.trim, [true, false]);
  checkChoice('nested', options.nested, [true, false]);
  checkTypeOptions(options);
}
