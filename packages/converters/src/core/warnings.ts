import type { CsvWarningCode } from '../formats/csv/codes.js';
import type { DocumentWarningCode } from '../sources/codes.js';
import type { JsonWarningCode } from '../formats/json/codes.js';
import type { TextWarningCode } from '../text/codes.js';
import type { XmlWarningCode } from '../formats/xml/codes.js';
import { checkCallback } from './check-options.js';

export type ConvertWarningCode =
  TextWarningCode | CsvWarningCode | XmlWarningCode | JsonWarningCode | DocumentWarningCode;

/** A guess that a reader made, or a change that a reader or writer had to make. */
export interface ConvertWarning {
  code: ConvertWarningCode;
  message: string;
  /** Where it first happened, from 1. */
  line?: number;
}

/** Reports a warning. Pass the message as a function where it may be reported for every record. */
export type Warn = (code: ConvertWarningCode, message: string | (() => string), line?: number) => void;

function toConsole({ message, line }: ConvertWarning): void {
  console.warn(`dictkit: ${line === undefined ? '' : `line ${line}: `}${message}`);
}

/** Makes the `Warn` of one call, which passes on the first warning of each kind. */
export function createWarn(onWarning: (warning: ConvertWarning) => void = toConsole): Warn {
  checkCallback('onWarning', onWarning);
  const reported = new Set<ConvertWarningCode>();
  return (code, text, line) => {
    if (reported.has(code)) return;
    reported.add(code);
    const message = typeof text === 'string' ? text : text();
    onWarning(line === undefined ? { code, message } : { code, message, line });
  };
}
