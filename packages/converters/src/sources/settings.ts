import type { ReshapeFieldOptions, ReshapeLists } from '@dictkit/dict-manip';
import type { Detected, WriteOptions } from '../core/options.js';
import type { ConvertNote } from '../core/warnings.js';
import type { CsvReadSettings, CsvWriteSettings } from '../formats/csv/options.js';
import type { FormatName, TextFormatName } from '../formats/index.js';
import type { XmlReadSettings, XmlWriteSettings } from '../formats/xml/options.js';

/** What was found out about a source. */
export interface SourceDetected extends Detected {
  format: FormatName;
  /** The path of the rows. Absent when they are the top-level list, or the whole document is the one row. */
  records?: string;
}

/** One output field, as `reshape` takes it: a path, or paths to try in turn and a default. */
export type SourceField = string | (Omit<ReshapeFieldOptions, 'from'> & { from: string | readonly string[] });

/** How a source is read. */
export interface SourceSettings extends CsvReadSettings, XmlReadSettings {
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

/** How the output is written. `To` is the formats that `to` may name. */
export interface OutputSettings<To extends FormatName = TextFormatName>
  extends WriteOptions, CsvWriteSettings, XmlWriteSettings {
  /** Default: `'json'`. */
  to?: To;
}

/** Everything that `convertSource` takes. */
export interface ConvertSettings<To extends FormatName = TextFormatName>
  extends RowSettings, OutputSettings<To> {}
