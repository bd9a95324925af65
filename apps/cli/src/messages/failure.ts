import { getSystemErrorMap } from 'node:util';

/** The exit status for bad input, or a failed read or write. */
export const FAILED = 1;
export const WRONG_USAGE = 2;

interface FailureDetails {
  file?: string | undefined;
  line?: number | undefined;
  /** Default: `FAILED`. */
  status?: number;
}

/** Something that ends the run, with a message that is ready to show. */
export class Failure extends Error {
  readonly details: FailureDetails;

  constructor(message: string, details: FailureDetails = {}) {
    super(message);
    this.details = details;
  }
}

/** Whoever read the output has stopped, as `head` does. The run ends quietly. */
export class ReaderGone extends Error {}

/** Puts an error of the operating system in plain words. `action` is what could not be done. */
export function systemFailure(action: string, file: string, error: unknown): Error {
  if (error instanceof Failure) return error;
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === 'EPIPE') return new ReaderGone();
  const cause = code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
  return new Failure(`Cannot ${action}: ${cause}.`, { file });
}
