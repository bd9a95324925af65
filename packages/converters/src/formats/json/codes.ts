export type JsonErrorCode =
  /** The text is not JSON, or is cut off. */
  | 'BAD_JSON'
  /** Records were asked of a JSON document that is not a list. */
  | 'NOT_A_LIST';

export type JsonWarningCode =
  /** With `wonky: 'auto'`: the text is not strict JSON. */
  | 'WONKY_JSON'
  /** With `wonky: 'auto'`: JSON was read as JSON Lines, or JSON Lines as JSON. */
  | 'JSON_LAYOUT'
  /** A backslash in a wonky string starts no escape, and was kept. */
  | 'UNKNOWN_ESCAPE'
  /** A number is too large, too small or too precise for a double. */
  | 'NUMBER_ROUNDED'
  /** `NaN`, `Infinity`, an invalid `Date`, or `undefined` in a list was written as `null`. */
  | 'WRITTEN_AS_NULL';
