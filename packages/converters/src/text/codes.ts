export type TextErrorCode =
  /** Some bytes are not valid in the encoding that the input is read in. */
  | 'BAD_ENCODING'
  /** The input is marked or declared as an encoding that cannot be read. */
  | 'UNSUPPORTED_ENCODING';

export type TextWarningCode =
  /** The input is not UTF-8 and does not say what it is, so its encoding was guessed. */
  | 'ENCODING_GUESSED'
  /** The input is UTF-8 but for some bytes, which were read in a legacy encoding. */
  | 'ENCODING_MIXED'
  /** The bytes do not fit the XML declaration: they look like UTF-8, or need a wider encoding. */
  | 'ENCODING_DOUBTFUL';
