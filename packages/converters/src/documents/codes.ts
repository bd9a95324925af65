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
  /** The rows have more distinct paths than a summary holds. */
  | 'TOO_MANY_FIELDS'
  /** A setting was given that does nothing for these formats. */
  | 'SETTING_UNUSED';
