import type { ReshapeField, ReshapeFieldOptions, ReshapeLists } from '@dictkit/dict-manip';
import type { Detected, WriteOptions } from '../core/options.js';
import type { ConvertNote } from '../core/warnings.js';
import type { CsvReadSettings, CsvWriteSettings } from '../formats/csv/options.js';
import type { FormatName, TextFormatName } from '../formats/index.js';
import type { XlsxReadSettings } from '../formats/xlsx/options.js';
import type { XmlReadSettings, XmlWriteSettings } from '../formats/xml/options.js';

/** What was found out about a source. */
export interface SourceDetected extends Detected {
  format: FormatName;
  /** The path of the rows. Absent when they are the top-level list, or the whole document is the one row. */
  records?: string;
}

/** One output field, as `reshape` takes it: a path, paths to try in turn, a key, a constant or nested fields. */
export type SourceField =
  | Exclude<ReshapeField, ReshapeFieldOptions>
  | (Omit<ReshapeFieldOptions, 'from'> & { from: string | readonly string[] });

/** An expression such as `'total>=100'`, or a function that says whether to keep a row. */
export type RowCondition = string | { keeps(row: Record<string, unknown>): boolean }['keeps'];

/** How a source is read. */
export interface SourceSettings extends CsvReadSettings, XmlReadSettings, XlsxReadSettings {
  /** Default: by the name's extension, else by the content, else `'csv'`. */
  from?: FormatName;
  /**
   * Whether to give an `ExactNumber` where a `number` would change the digits. Default: only where values go
   * straight to a writer, as in a merge, or a conversion without a `transformer`.
   */
  exact?: boolean;
  /** Told once what was detected, before any result is given. Default: none. */
  onDetect?: (detected: SourceDetected) => void;
  /** Told of what is worth knowing but no fault, such as which rows were chosen. Default: none. */
  onNote?: (note: ConvertNote) => void;
}

/** How a source is read, and which rows are made of it. */
export interface RowSettings extends SourceSettings {
  /** The path of the rows in a document, or its end. `'.'` makes the document one row. Default: chosen. */
  records?: string;
  /** The column for the keys, where the rows are the values of a dict. Default: `'key'`, or none after a `*`. */
  keyField?: string;
  /** Lists that give a row for each of their items, such as `['items.item']`. Default: none. */
  expand?: readonly string[];
  /** Lists of pairs that become dicts, each with the keys of a name and a value: `{ tag: ['k', 'v'] }`. Default: none. */
  pivot?: Readonly<Record<string, readonly [name: string, value: string]>>;
  /** What must all hold for a row to be kept. Default: every row is. */
  where?: RowCondition | readonly RowCondition[];
  /**
   * The fields that `reshape` makes of each row. In a list, a path is also its own name, and in `[name, field]` pairs
   * names such as `2024` keep their place. Default: the rows stay as they are.
   */
  fields?: Readonly<Record<string, SourceField>> | readonly (string | readonly [string, SourceField])[];
  /** Paths to leave out of each row. Default: none. */
  drop?: readonly string[];
  /** How many rows to give. Default: all. */
  head?: number;
  /** The name of a first column that holds the name of each row's file. Default: none. */
  fileField?: string;
  /** Whether a row is kept if its list in `expand` or `fields` is empty or absent. Default: `true`. */
  keepEmpty?: boolean;
  /** Whether `null` counts as absent in `fields`, so that the next path or the default is taken. Default: `false`. */
  skipNull?: boolean;
  /** How separate lists in `expand` or `fields` combine. Default: `'product'`. */
  lists?: ReshapeLists;
}

/** How the output is written. `To` is the formats that `to` may name. */
export interface OutputSettings<To extends FormatName = TextFormatName>
  extends WriteOptions, CsvWriteSettings, XmlWriteSettings {
  /** Default: `'json'`. */
  to?: To;
  /** Whether a path has one form in all rows, as it always has in a table. Default: `false`. */
  uniform?: boolean;
  /** What stands between the items of a list of scalars in a table's cell. Default: the list is written as JSON. */
  join?: string;
}

export interface BytesSetting {
  /** Whether text comes as the bytes of UTF-8, which is quicker on the way to a file. Default: `false`. */
  asBytes?: boolean;
}

/** Everything that `convertSource` takes, but for `asBytes`, which changes the type of its result. */
export interface ConvertSettings<To extends FormatName = TextFormatName>
  extends RowSettings, OutputSettings<To> {}
