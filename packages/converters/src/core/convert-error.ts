import type { CsvErrorCode } from '../formats/csv/codes.js';
import type { DocumentErrorCode } from '../sources/codes.js';
import type { JsonErrorCode } from '../formats/json/codes.js';
import type { TextErrorCode } from '../text/codes.js';
import type { XmlErrorCode } from '../formats/xml/codes.js';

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
  | TextErrorCode
  | CsvErrorCode
  | XmlErrorCode
  | JsonErrorCode
  | DocumentErrorCode;

/** A place in the input. Lines and columns count from 1, and columns count UTF-16 units. */
export interface Position {
  line?: number | undefined;
  column?: number | undefined;
}

/**
 * Input that cannot be read right, or a value that cannot be written right.
 *
 * In messages, options stand in backticks and the user's text in double quotes, so that an
 * application can put its own names for the options in their place.
 */
export class ConvertError extends Error {
  override readonly name = 'ConvertError';
  readonly code: ConvertErrorCode;
  /** The message without its position. */
  readonly reason: string;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(code: ConvertErrorCode, reason: string, { line, column }: Position = {}) {
    const place = column === undefined ? `Line ${line}` : `Line ${line}, column ${column}`;
    super(line === undefined ? reason : `${place}: ${reason}`);
    this.code = code;
    this.reason = reason;
    this.line = line;
    this.column = column;
  }
}
