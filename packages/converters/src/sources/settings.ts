import type { ReshapeFieldOptions, ReshapeLists } from '@dictkit/dict-manip';
import type { Detected, Input, ReadOptions, WriteOptions } from '../core/options.js';
import type { CsvReadOptions } from '../formats/csv/index.js';
import type { RecordFormat, RecordSource } from '../streams/index.js';

/** Bytes that can be read more than once, such as a file. */
export interface ReopenableSource {
  /** The file's name, whose extension tells the format. */
  name?: string | undefined;
  /**
   * Gives the bytes from the start. `again` says that `open` will be called once more, so a source
   * that cannot go back, such as a pipe, must keep what it gives.
   */
  open(pass: { again: boolean }): RecordSource;
}

/** Text, bytes, or a way to open them. */
export type DataSource = Input | ReopenableSource;

/** What was found out about a source. */
export interface SourceDetected extends Detected {
  format: RecordFormat;
  /** The path of the rows. Absent when they are the top-level list, or the whole document is the one row. */
  records?: string;
}

/** One output field, as `reshape` takes it: a path, or paths to try in turn and a default. */
export type SourceField = string | (Omit<ReshapeFieldOptions, 'from'> & { from: string | readonly string[] });

/** How a source is read. */
export interface SourceSettings
  extends
    Omit<ReadOptions, 'onDetect'>,
    Pick<CsvReadOptions, 'delimiter' | 'skipRows' | 'columns' | 'types' | 'decimal' | 'nested'> {
  /** Default: by the name's extension, else by the content, else `'csv'`. */
  from?: RecordFormat;
  /** The shape of XML elements. Default: `'compact'`. */
  xml?: 'compact' | 'full' | 'sans-attributes';
  /** XML tags that are lists even when there is one. Default: none. */
  alwaysList?: readonly string[];
  /** Whether XML names lose their namespace prefixes. Default: `false`. */
  stripNamespaces?: boolean;
  /** Whether spaces around values are dropped. Default: `true` for CSV and `false` for XML. */
  trim?: boolean;
  /** Told once what was detected, before any result is given. Default: none. */
  onDetect?: (detected: SourceDetected) => void;
}

/** How a source is read, and which rows are made of it. */
export interface RowSettings extends SourceSettings {
  /** The path of the rows in a document. Default: chosen by `chooseRows`. */
  records?: string;
  /**
   * The fields that `reshape` makes of each row. As `[name, field]` pairs, names such as `2024` keep
   * their place. Default: the rows stay as they are.
   */
  fields?: Readonly<Record<string, SourceField>> | readonly (readonly [string, SourceField])[];
  /** How fields from separate lists combine. Default: `'product'`. */
  lists?: ReshapeLists;
}

/** How the output is written. */
export interface OutputSettings extends WriteOptions {
  /** Default: `'json'`. */
  to?: RecordFormat;
  /** The delimiter of CSV output. Default: `','`, or a tab for TSV. */
  outDelimiter?: string;
  /** The line end of CSV output. Default: `'\n'`. */
  newline?: '\n' | '\r\n';
  /** Whether CSV output starts with a byte-order mark. Default: `false`. */
  bom?: boolean;
  /** Whether CSV cells that a spreadsheet would run get a leading `'`. Default: `true`. */
  escapeFormulas?: boolean;
  /** Spaces for each level of JSON and XML output. Default: 2. */
  indent?: number;
  /** The XML element around everything. Default: `'rows'`, or `'root'` for a document with several keys. */
  root?: string;
  /** The XML element of each row. Default: `'row'`. */
  item?: string;
  /** Whether XML output starts with a declaration. Default: `false`. */
  declaration?: boolean;
}

/** Everything that `convertSource` takes. */
export interface ConvertSettings extends RowSettings, OutputSettings {}
