import { flattenRow } from '../../grid/flatten-row.js';

/**
 * Lists the columns that `jsonToCsv` makes of one row.
 *
 * @example
 * csvColumns({ sku: 'B2', size: { cm: 40 }, tags: ['new'] }); // ['sku', 'size.cm', 'tags']
 */
export function csvColumns(row: object): string[] {
  return flattenRow(row).names;
}
