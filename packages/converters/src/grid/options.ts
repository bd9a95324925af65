/** What the cells of a column become. A function is given the text of each cell that is not empty. */
export type CsvColumnType =
  'text' | 'number' | 'amount' | 'date' | 'boolean' | 'json' | ((cell: string) => unknown);

/** The order of day, month and year in a date such as `05/01/26`. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** The types of named columns, or `'auto'`. */
export type CsvTypes = 'auto' | Readonly<Record<string, CsvColumnType>>;

/** How rows of cells become dicts, in any format. */
export interface GridOptions {
  /** Whether there is a header. If not, every row is data, and the columns are `column_1`, …. Default: detected. */
  header?: boolean;
  /** How many rows make up the header. Default: 1. */
  headerRows?: number;
  /** How many rows at the end, blank ones included, are not data. `0` keeps every row. Default: notes are detected. */
  footerRows?: number;
  /** Which of several tables below each other to read, from 1. Default: the first, with a warning. */
  table?: number;
  /** What becomes of filled cells beyond the header. Default: an error, unless most rows have one. */
  extraCells?: 'error' | 'keep';
  /** The names of the columns of a file without a header, or with `header: true` new ones. Default: the header's. */
  columns?: readonly string[];
  /** How many rows, blank ones included, stand above the table. Default: titles are detected. */
  skipRows?: number;
  /** Whether spaces around headers and unquoted values are dropped. Default: `true`. */
  trim?: boolean;
  /** Whether a header such as `a.b` gives nested dicts. Default: `false`. */
  nested?: boolean;
  /** The columns to convert, or `'auto'` for those of plain numbers or booleans. Default: all are text. */
  types?: CsvTypes;
  /** The decimal sign of the numbers that `types` reads. Default: a point, and for amounts what the column shows. */
  decimal?: '.' | ',';
  /** The order of the dates that `types` reads. Default: the only one that fits the column's first 1,000 values. */
  dateOrder?: DateOrder;
}
