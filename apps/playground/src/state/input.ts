/** Longer text makes a text area slow, so it is shown in part and cannot be edited. */
export const MAX_EDITABLE_LENGTH = 100_000;

/** `.txt` names no format, so the command detects it from the content as the page does. */
const PASTED_NAME = 'input.txt';

const DECLARES_OTHER_ENCODING = /^\s*<\?xml[^>]*\bencoding\s*=\s*["'](?!utf-)/i;

/** What is converted. Text is held as a file too, so that the page reads the bytes that the command would. */
export interface Input {
  file: File;
  /** Whether the user has this file, which is not so for text and samples. */
  isOnDisk: boolean;
  /** The text, where it was typed or pasted and is short enough to edit. */
  text?: string | undefined;
  /** The encoding to read it in, unless the user names one. */
  encoding?: string | undefined;
}

export function fileInput(file: File): Input {
  return { file, isOnDisk: true };
}

export function textInput(text: string, name = PASTED_NAME): Input {
  return {
    file: new File([text], name),
    isOnDisk: false,
    text: text.length <= MAX_EDITABLE_LENGTH ? text : undefined,
    // Whatever its XML declaration says, the text is now UTF-8.
    encoding: DECLARES_OTHER_ENCODING.test(text.slice(0, 1024)) ? 'utf-8' : undefined,
  };
}

/** An edited file gets another name, so that the offered command does not read the original. */
export function editedInput({ file, isOnDisk }: Input, text: string): Input {
  return textInput(text, isOnDisk ? `edited-${file.name.replace(/\.gz$/i, '')}` : file.name);
}

/** Whether `next` looks like a corrected version of `input`, for which the same mapping is wanted. */
export function isRevision(input: Input, next: Input): boolean {
  if (input.isOnDisk || next.isOnDisk) return input.file.name === next.file.name;
  const [before, after] = [input, next].map(({ text }) => text?.split(/[\r\n]/, 1)[0]);
  // A lone bracket or an XML declaration starts all kinds of documents.
  return before === after && /^(?!<\?).*\w/.test(before ?? '');
}
