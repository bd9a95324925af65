import type { ConvertErrorCode } from './error-codes.js';
import { textOf, withMessageData, type Message, type MessageData } from './message.js';

/** A place in the input. Lines and columns count from 1, and columns count UTF-16 units. */
export interface Position {
  line?: number | undefined;
  column?: number | undefined;
}

/** One thing that a schema found wrong. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** Input that cannot be read right, or a value that cannot be written right. */
export class ConvertError extends Error implements MessageData {
  override readonly name = 'ConvertError';
  readonly code: ConvertErrorCode;
  /** The message without its position. */
  readonly reason: string;
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** The input that it is about, where a list of them was given. */
  declare readonly file?: string;
  /** With the code `SCHEMA`: the path of the first issue in its record, such as `'items[0].price'`. */
  declare readonly path?: string;
  /** With the code `SCHEMA`: all the issues, as the schema gave them. */
  declare readonly issues?: readonly SchemaIssue[];
  declare readonly parts: MessageData['parts'];
  declare readonly settings: MessageData['settings'];

  constructor(code: ConvertErrorCode, message: Message, { line, column }: Position = {}) {
    const reason = textOf(message);
    const place = column === undefined ? `Line ${line}` : `Line ${line}, column ${column}`;
    super(line === undefined ? reason : `${place}: ${reason}`);
    this.code = code;
    this.reason = reason;
    this.line = line;
    this.column = column;
    withMessageData(this, message);
  }
}
