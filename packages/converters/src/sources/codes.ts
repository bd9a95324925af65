export type DocumentErrorCode =
  /** The input is binary, or a file's name says that it is in a format that is not supported. */
  | 'UNSUPPORTED_FORMAT'
  /** Nothing is at the `records` path. */
  | 'RECORDS_NOT_FOUND';

export type DocumentWarningCode =
  /** No row has a value for one of the `fields`. */
  | 'FIELD_UNMATCHED'
  /** The path of a field runs into a list without `[*]`, so the values in that list were not taken. */
  | 'FIELD_MEETS_LIST'
  /** The path of a field asks for the `text` of an XML element that is only text, so that was not taken. */
  | 'FIELD_MEETS_TEXT'
  /** A list inside a list was written as XML elements named `item`. */
  | 'INNER_LIST_WRAPPED'
  /** The rows have more distinct paths than a summary holds. */
  | 'TOO_MANY_FIELDS'
  /** A setting was given that does nothing for these formats. */
  | 'SETTING_UNUSED';
