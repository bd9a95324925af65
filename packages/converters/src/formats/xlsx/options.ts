import type { JsonValue } from '../../core/json-value.js';
import type { OptionNames } from '../../core/option-names.js';
import type { ReadOptions, WriteOptions } from '../../core/options.js';
import type { ConvertNote } from '../../core/warnings.js';
import type { Cell } from '../../grid/cells.js';
import type { CsvTypes, GridOptions } from '../../grid/options.js';

/** What a source takes for workbooks. */
export interface XlsxReadSettings extends GridOptions {
  /** A sheet's name, or its number from 1. Default: the first visible sheet that has cells. */
  sheet?: string | number;
  /** `'shown'` gives each cell as the text that Excel shows. Default: `'stored'`. */
  cells?: 'stored' | 'shown';
  /** Told of what is worth knowing but no fault, such as a workbook's other sheets. Default: none. */
  onNote?: (note: ConvertNote) => void;
}

export interface XlsxReadOptions extends Omit<ReadOptions, 'encoding'>, XlsxReadSettings {}

export interface XlsxWriteOptions extends WriteOptions {
  /** The name of the one sheet that a list gives. Default: `'Sheet1'`. */
  sheet?: string;
  /** The columns to write, in order. Default: every key of every row, in first-seen order. */
  columns?: readonly string[];
  /** As for reading. The ISO text in a `'date'` column is written as dates. Default: text stays text. */
  types?: CsvTypes;
}

export const XLSX_OPTIONS: OptionNames<Omit<XlsxReadOptions, keyof GridOptions>> = {
  sheet: true,
  cells: true,
  onNote: true,
};

/** What a cell holds. Dates and times are ISO text, and an empty cell is `null`. */
export type XlsxCell = Cell;

type Converted<Type> = Type extends (cell: string) => infer Value
  ? Value
  : Type extends 'json'
    ? JsonValue
    : never;

type CellOf<Options> =
  | XlsxCell
  | (Options extends { types?: infer Types }
      ? Types extends object
        ? Converted<Types[keyof Types]>
        : never
      : never);

interface NestedRow<Value> {
  [key: string]: Value | NestedRow<Value>;
}

/** The type of the rows that `Options` give. */
export type XlsxRow<Options extends XlsxReadOptions = Record<never, never>> = true extends Options['nested' &
  keyof Options]
  ? NestedRow<CellOf<Options>>
  : Record<string, CellOf<Options>>;
