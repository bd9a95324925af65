import { badOption, checkChoice, resolveNames } from '../core/check-options.js';
import { ConvertError } from '../core/convert-error.js';
import { say, setting } from '../core/message.js';
import type { OptionNames } from '../core/option-names.js';
import { quote } from '../core/quote.js';
import { checkTypeOptions } from './column-types.js';
import type { GridOptions } from './options.js';

export const GRID_OPTIONS: OptionNames<GridOptions> = {
  header: true,
  headerRows: true,
  footerRows: true,
  table: true,
  extraCells: true,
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

/** Whether there is a header, if the options say so. */
export function givenHeader({ header, headerRows, columns }: GridOptions): boolean | undefined {
  return header ?? (headerRows === undefined ? columns && false : true);
}

function checkConflicts(options: GridOptions): void {
  const { header, headerRows, footerRows, table = 1 } = options;
  if (header === false && headerRows !== undefined)
    throw new ConvertError(
      'BAD_OPTION',
      say`${setting('headerRows')} cannot go with ${setting('header', false)}.`,
    );
  if (table === 1 || (givenHeader(options) !== false && footerRows !== 0)) return;
  const other =
    footerRows === 0
      ? setting('footerRows', 0)
      : header === false
        ? setting('header', false)
        : setting('columns');
  throw new ConvertError(
    'BAD_OPTION',
    say`${setting('table')} cannot go with ${other}, which reads all rows as one table.`,
  );
}

export function checkGridOptions(options: GridOptions): void {
  checkColumns(options.columns);
  if (options.columns?.length === 0)
    throw new ConvertError('BAD_OPTION', say`${setting('columns')} must name at least one column.`);
  checkCount('skipRows', options.skipRows, 0);
  checkCount('headerRows', options.headerRows, 1);
  checkCount('footerRows', options.footerRows, 0);
  checkCount('table', options.table, 1);
  checkChoice('header', options.header, [true, false]);
  checkChoice('extraCells', options.extraCells, ['error', 'keep']);
  checkConflicts(options);
  checkChoice('trim', options.trim, [true, false]);
  checkChoice('nested', options.nested, [true, false]);
  checkTypeOptions(options);
}
