import { checkCallback } from './check-options.js';
import { textOf, withMessageData, type Message, type MessageData } from './message.js';
import type { ConvertNoteCode, ConvertWarningCode } from './warning-codes.js';

/** Its message's data is optional only so that a program may make one of its own. The library always gives it. */
interface Notice<Code> extends Partial<MessageData> {
  code: Code;
  message: string;
  /** Where it first happened, from 1. */
  line?: number;
  /** The input that it is about, where a list of them was given. */
  file?: string;
}

/** A guess that a reader made, or a change that a reader or writer had to make. */
export type ConvertWarning = Notice<ConvertWarningCode>;

/** Something worth knowing that is no fault, such as another table in the file. */
export type ConvertNote = Notice<ConvertNoteCode>;

/** Pass the message as a function where it may be reported for every record. */
type Report<Code> = (code: Code, message: Message | (() => Message), line?: number) => void;

export type Warn = Report<ConvertWarningCode>;
export type Note = Report<ConvertNoteCode>;

export function warnOnConsole({ message, line }: ConvertWarning): void {
  console.warn(`dictkit: ${line === undefined ? '' : `line ${line}: `}${message}`);
}

function reportFirstOfEachKind<Code>(listener: (notice: Notice<Code>) => void): Report<Code> {
  const reported = new Set<Code>();
  return (code, given, line) => {
    if (reported.has(code)) return;
    const said = typeof given === 'function' ? given() : given;
    const message = textOf(said);
    listener(withMessageData(line === undefined ? { code, message } : { code, message, line }, said));
    // Only now: what the listener throws in a reading that is dropped must be thrown again in the next.
    reported.add(code);
  };
}

/** Makes the `Warn` of one call, which passes on the first warning of each kind. */
export function createWarn(onWarning: (warning: ConvertWarning) => void = warnOnConsole): Warn {
  checkCallback('onWarning', onWarning);
  return reportFirstOfEachKind(onWarning);
}

/** Makes the `Note` of one call. */
export function createNote(onNote: (note: ConvertNote) => void = () => {}): Note {
  checkCallback('onNote', onNote);
  return reportFirstOfEachKind(onNote);
}

/** The listener with which an inner call reports to an outer one. `line` replaces the inner call's. */
export function passTo<Code>(report: Report<Code>, line?: number): (notice: Notice<Code>) => void {
  return (notice) => report(notice.code, notice.parts ?? notice.message, line ?? notice.line);
}
