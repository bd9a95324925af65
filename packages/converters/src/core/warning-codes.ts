export type ConvertWarningCode =
  /** An option is not one that the function takes. */
  | 'UNKNOWN_OPTION'
  | TextWarningCode
  | TableWarningCode
  | XmlWarningCode
  | JsonWarningCode
  | WorkbookWarningCode
  | ConfigWarningCode
  | SourceWarningCode;

type TextWarningCode =
  /** The input is not UTF-8 and does not say what it is, so its encoding was guessed. */
  | 'ENCODING_GUESSED'
  /** The input is UTF-8 but for some bytes, which were read in a legacy encoding. */
  | 'ENCODING_MIXED'
  /** The bytes do not fit the XML declaration: they look like UTF-8, or need a wider encoding. */
  | 'ENCODING_DOUBTFUL';

type TableWarningCode =
  /** The delimiter is an unusual one, or the text could also be read with another. */
  | 'DELIMITER_GUESSED'
  /** A title or comment lines above the header were skipped. */
  | 'TITLE_SKIPPED'
  /** A code fence around the table was skipped. */
  | 'FENCE_SKIPPED'
  /** Text after the closing code fence was skipped. */
  | 'TEXT_AFTER_FENCE'
  /** The row that was taken for the header may be a title, data, or only a part of the header. */
  | 'HEADER_DOUBTFUL'
  /** The first row is like those below it, so it was read as data. */
  | 'NO_HEADER'
  /** The header stands again among the rows. */
  | 'HEADER_AGAIN'
  /** Notes below the table were skipped. */
  | 'FOOTER_SKIPPED'
  /** The last rows were read as data, but may be notes. */
  | 'FOOTER_DOUBTFUL'
  /** Another table follows the one that was read. */
  | 'MORE_TABLES'
  /** Cells beyond the header were kept. */
  | 'EXTRA_CELLS'
  /** A row has more cells than the others, and though the last is empty, its values may be shifted. */
  | 'ROW_SHIFTED'
  /** A blank row in a table of one column was skipped, but may be an empty value. */
  | 'BLANK_ROW_SKIPPED'
  /** The text was read with other quotes or escapes than usual. */
  | 'QUOTE_GUESSED'
  /** Quotes were read as usual, but may mean something else. */
  | 'QUOTE_DOUBTFUL'
  /** A repeated header was numbered. */
  | 'REPEATED_HEADER'
  /** A row has fewer cells than the header, so its last keys are absent. */
  | 'SHORT_ROW'
  /** With `types: 'auto'`, a late cell does not fit its column and stays text. */
  | 'KEPT_AS_TEXT'
  /** A year of two digits in a `'date'` column may be in either century. */
  | 'CENTURY_GUESSED'
  /** An `'amount'` column has several currencies, which its numbers do not tell apart. */
  | 'MIXED_CURRENCIES'
  /** A cell of a `'number'` column has more decimals than a number holds. */
  | 'NUMBER_ROUNDED'
  /** Text that a spreadsheet would run was given a leading apostrophe. */
  | 'FORMULA_ESCAPED'
  /** A key that `columns` does not list was left out. */
  | 'COLUMN_LEFT_OUT'
  /** No row has a key, so nothing was written. */
  | 'NO_COLUMNS';

type XmlWarningCode =
  /** With `wonky: 'auto'`: the document is not well-formed, and was read leniently. */
  | 'WONKY_XML'
  /** An element has both text and children, and the text's place among them is lost. */
  | 'MIXED_CONTENT'
  /** A tag repeats with other tags in between, and their order is lost. */
  | 'INTERLEAVED_TAGS'
  /** The DOCTYPE gives a missing attribute a default, which was not filled in. */
  | 'ATTRIBUTE_DEFAULT'
  /** The DOCTYPE gives an attribute a type that would collapse its spaces, which were kept. */
  | 'ATTRIBUTE_TYPE'
  /** No element is at the `records` path. */
  | 'RECORDS_NOT_FOUND'
  /** A key that is no XML name was written under another name. */
  | 'KEY_RENAMED'
  /** An empty list was left out. */
  | 'EMPTY_LIST';

type JsonWarningCode =
  /** With `wonky: 'auto'`: the text is not strict JSON. */
  | 'WONKY_JSON'
  /** With `wonky: 'auto'`: JSON was read as JSON Lines, or JSON Lines as JSON. */
  | 'JSON_LAYOUT'
  /** A key has different values in one dict, and the last was kept. */
  | 'REPEATED_KEY'
  /** A backslash in a wonky string starts no escape, and was kept. */
  | 'UNKNOWN_ESCAPE'
  /** A number is too large, too small or too precise for a double. */
  | 'NUMBER_ROUNDED'
  /** `NaN`, `Infinity`, an invalid `Date`, or `undefined` in a list was written as `null`. */
  | 'WRITTEN_AS_NULL';

type WorkbookWarningCode =
  /** A formula has no stored value, and was read as `null`. */
  | 'FORMULA_WITHOUT_VALUE'
  /** A hidden row was read. */
  | 'HIDDEN_ROW'
  /** A hidden column was read. */
  | 'HIDDEN_COLUMN'
  /** Merged cells have their value only in the first. */
  | 'MERGED_CELLS'
  /** A sheet was written under another name, since Excel does not allow its own. */
  | 'SHEET_RENAMED';

type ConfigWarningCode =
  /** A YAML tag that names no plain value was kept as a key. */
  | 'UNKNOWN_TAG'
  /** Several YAML documents were written as one YAML list. */
  | 'DOCUMENTS_JOINED'
  /** A key whose value is `null` was left out of TOML. */
  | 'NULL_LEFT_OUT'
  /** A `null` was left out of a TOML list, which moves the items after it. */
  | 'NULL_ITEM_LEFT_OUT'
  /** A value that TOML or a workbook cannot hold exactly was written as text. */
  | 'WRITTEN_AS_TEXT';

type SourceWarningCode =
  /** No row has a value for one of the `fields`. */
  | 'FIELD_UNMATCHED'
  /** The path of a field runs into a list without `[*]`, so the values in that list were not taken. */
  | 'FIELD_MEETS_LIST'
  /** The path of a field asks for the `text` of an XML element that is only text, so that was not taken. */
  | 'FIELD_MEETS_TEXT'
  /** No row has a path that `expand`, `pivot`, `types`, `where` or `drop` names. */
  | 'PATH_UNMATCHED'
  /** A pair in `pivot` has other keys, or no name, and that was left out. */
  | 'PIVOT_LEFT_OUT'
  /** `where` compares numbers, but a filled cell is none. */
  | 'NOT_A_NUMBER'
  /** One of several inputs lacks columns that another has. */
  | 'COLUMNS_MISSING'
  /** A list inside a list was written as XML elements named `item`. */
  | 'INNER_LIST_WRAPPED'
  /** The rows have more distinct paths than a summary holds. */
  | 'TOO_MANY_FIELDS'
  /** A table has more than 5,000 columns. */
  | 'MANY_COLUMNS'
  /** An item of a list holds the separator of `join`. */
  | 'JOIN_AMBIGUOUS'
  /** A setting was given that does nothing for these formats. */
  | 'SETTING_UNUSED';

export type ConvertNoteCode =
  /** The workbook has other sheets than the one that was read. */
  | 'OTHER_SHEETS'
  /** A column was written to a workbook as text, and `types` would convert it. */
  | 'TYPES_AVAILABLE'
  /** The rows of a document were chosen, since `records` was not given. */
  | 'ROWS_CHOSEN'
  /** The keys of a dict could be a column, with `keyField`. */
  | 'KEYED_ROWS'
  /** A table has a list of dicts in a cell, which `expand` or `pivot` would open. */
  | 'LIST_IN_CELL'
  /** Two prefixes stand for one XML namespace. */
  | 'TWIN_PREFIXES';
