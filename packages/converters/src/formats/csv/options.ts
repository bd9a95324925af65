import type { JsonValue } from '../../core/json-value.js';
import type { ReadOptions, WriteOptions } from '../../core/options.js';
import type { GridOptions } from '../../grid/options.js';

export interface CsvReadOptions extends ReadOptions, GridOptions {
  /** The character or characters between cells. Default: detected. */
  delimiter?: string;
  /** What a cell may be enclosed in. With `'none'`, quotes are text. Default: detected. */
  quote?: '"' | "'" | 'none';
  /**
   * How a quote is written within a quoted cell: doubled, or after a backslash. With `quote: 'none'`, `'backslash'`
   * decodes `\t`, `\n`, `\r` and `\\`. Default: detected.
   */
  escape?: 'double' | 'backslash';
}

export interface CsvWriteOptions extends WriteOptions {
  /** The columns to write, in order. Default: every key of every row, in first-seen order. */
  columns?: readonly string[];
  /** The character between cells. Default: `','`. */
  delimiter?: string;
  /** Whether to write the header. Default: `true`. */
  header?: boolean;
  /** Which cells get quotes. With `'none'`, tabs, line breaks and backslashes are escaped. Default: `'needed'`. */
  quote?: 'needed' | 'all' | 'none';
  /** What ends each line. Default: `'\n'`. */
  newline?: '\n' | '\r\n' | '\r';
  /** Whether to start with a byte-order mark, by which Excel knows UTF-8. Default: `false`. */
  bom?: boolean;
  /** Whether text that a spreadsheet would run gets a leading `'`. Default: `true`. */
  escapeFormulas?: boolean;
}

/** A row that was read with `nested: true`. */
export interface CsvNestedRow<Cell = string> {
  [key: string]: Cell | CsvNestedRow<Cell>;
}

/** The option's type, with `undefined` where it may be absent. */
type Option<Options, Name extends keyof CsvReadOptions> = Name extends keyof Options
  ? Options[Name]
  : undefined;

type Converted<Type> = Type extends 'number' | 'amount'
  ? number
  : Type extends 'text' | 'date'
    ? string
    : Type extends 'boolean'
      ? boolean
      : Type extends (cell: string) => infer Value
        ? Value
        : JsonValue;

/** What a cell can be when its column is not known by name. */
type AnyCell<Types> = Types extends undefined
  ? string
  : Types extends 'auto'
    ? string | number | boolean | null
    : string | Converted<Types[keyof Types]> | null;

/** A converted column is optional, since a short row lacks it and its header may be in another letter case. */
type FlatRow<Types, Name extends string> = [Types] extends [Readonly<Record<string, unknown>>]
  ? string extends keyof Types
    ? Record<Name, AnyCell<Types>>
    : {
        -readonly [Key in keyof Types]?: Types[Key] extends 'text' ? string : Converted<Types[Key]> | null;
      } & Record<Exclude<Name, keyof Types>, string>
  : Record<Name, AnyCell<Types>>;

type ColumnName<Columns> = [Columns] extends [readonly (infer Name extends string)[]] ? Name : string;

/** The type of the rows that `Options` give. */
export type CsvRow<Options extends CsvReadOptions = Record<never, never>> = Options extends unknown
  ? true extends Option<Options, 'nested'>
    ? CsvNestedRow<AnyCell<Option<Options, 'types'>>>
    : FlatRow<Option<Options, 'types'>, ColumnName<Option<Options, 'columns'>>>
  : never;

/** What a source takes for CSV and TSV. */
export type CsvReadSettings = Omit<CsvReadOptions, 'onDetect'>;

export interface CsvWriteSettings {
  /** The delimiter of CSV output. Default: `','`, or a tab for TSV. */
  outDelimiter?: string;
  /** Whether CSV output has a header. Default: `true`. */
  outHeader?: boolean;
  /** Which cells of CSV output get quotes. Default: `'needed'`. */
  outQuote?: CsvWriteOptions['quote'];
  /** The line end of CSV output. Default: `'\n'`. */
  newline?: '\n' | '\r\n';
  /** Whether CSV output starts with a byte-order mark. Default: `false`. */
  bom?: boolean;
  /** Whether CSV cells that a spreadsheet would run get a leading `'`. Default: `true`. */
  escapeFormulas?: boolean;
}

export const USUAL_DELIMITERS = ',;\t|';
