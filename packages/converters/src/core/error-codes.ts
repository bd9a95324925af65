export type ConvertErrorCode =
  /** An option has a value that makes no sense. */
  | 'BAD_OPTION'
  /** A reader was given something that is neither text nor bytes. */
  | 'BAD_INPUT'
  /** A writer was given a value that the format cannot hold. */
  | 'BAD_VALUE'
  /** A writer was given a value that contains itself. */
  | 'CYCLE'
  /** One of `limits` was passed. */
  | 'LIMIT'
  /** A record or a document does not fit `schema`. */
  | 'SCHEMA'
  | TextErrorCode
  | TableErrorCode
  | XmlErrorCode
  | JsonErrorCode
  | WorkbookErrorCode
  | ConfigErrorCode
  | SourceErrorCode;

type TextErrorCode =
  /** Some bytes are not valid in the encoding that the input is read in. */
  | 'BAD_ENCODING'
  /** The input is marked or declared as an encoding that cannot be read. */
  | 'UNSUPPORTED_ENCODING';

type TableErrorCode =
  /** A row has a filled cell beyond the last column. */
  | 'LONG_ROW'
  /** There are fewer tables than `table` asks for. */
  | 'TABLE_NOT_FOUND'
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

type XmlErrorCode =
  /** The document is not well-formed. */
  | 'BAD_XML'
  /** The document uses an entity whose content is in another file. */
  | 'EXTERNAL_ENTITY'
  /** The document uses an entity that holds tags, comments or other markup. */
  | 'ENTITY_MARKUP'
  /** The data to write does not make exactly one root element. */
  | 'BAD_ROOT'
  /** A key to write is no XML name. */
  | 'BAD_NAME'
  /** A value to write has a character that XML cannot hold. */
  | 'BAD_CHARACTER';

type JsonErrorCode =
  /** The text is not JSON, or is cut off. */
  | 'BAD_JSON'
  /** Records were asked of a JSON document that is not a list. */
  | 'NOT_A_LIST';

type WorkbookErrorCode =
  /** The workbook is damaged or cut off. */
  | 'BAD_WORKBOOK'
  /** The workbook has a password. */
  | 'ENCRYPTED'
  /** The workbook has no such sheet. */
  | 'SHEET_NOT_FOUND';

type ConfigErrorCode =
  /** The text is not YAML, or has a repeated key, a cycle or a key that is no text. */
  | 'BAD_YAML'
  /** The text is not TOML. */
  | 'BAD_TOML';

type SourceErrorCode =
  /** The input is binary, or a file's name says that it is in a format that is not supported. */
  | 'UNSUPPORTED_FORMAT'
  /** `records` is the end of several paths. */
  | 'RECORDS_AMBIGUOUS'
  /** Nothing is at the `records` path. */
  | 'RECORDS_NOT_FOUND';
