export type CsvErrorCode =
  /** A row has a filled cell beyond the last column. */
  | 'LONG_ROW'
  /** A quoted cell is never closed. */
  | 'UNCLOSED_QUOTE'
  /** A quoted cell goes on after its closing quote. */
  | 'TEXT_AFTER_QUOTE'
  /** A cell does not fit the type that `types` gives its column. */
  | 'BAD_CELL'
  /** A name in `types` fits no column, or several. */
  | 'UNKNOWN_COLUMN'
  /** Two values need the same column, or a column is both a value and a dict. */
  | 'COLUMN_CLASH'
  /** A streamed record has a key that the header, which is already written, lacks. */
  | 'LATE_COLUMN';

export type CsvWarningCode =
  /** The text could also be read with another delimiter. */
  | 'DELIMITER_GUESSED'
  /** A title or comment lines above the header were skipped. */
  | 'TITLE_SKIPPED'
  /** A code fence around the table was skipped. */
  | 'FENCE_SKIPPED'
  /** Text after the closing code fence was skipped. */
  | 'TEXT_AFTER_FENCE'
  /** A later row looks more like the header than the one that was taken. */
  | 'HEADER_DOUBTFUL'
  /** A repeated header was numbered. */
  | 'REPEATED_HEADER'
  /** A row has fewer cells than the header, so its last keys are absent. */
  | 'SHORT_ROW'
  /** With `types: 'auto'`, a late cell does not fit its column and stays text. */
  | 'KEPT_AS_TEXT'
  /** A cell of a `'number'` column has more decimals than a number holds. */
  | 'NUMBER_ROUNDED'
  /** Text that a spreadsheet would run was given a leading apostrophe. */
  | 'FORMULA_ESCAPED'
  /** A key that `columns` does not list was left out. */
  | 'COLUMN_LEFT_OUT'
  /** No row has a key, so nothing was written. */
  | 'NO_COLUMNS';
