import { printable } from '@dictkit/terminal';
import { ConvertError, type ConvertNote, type ConvertWarning } from 'dictkit/converters';
import { DictManipError } from 'dictkit/dict-manip';
import { Progress } from '../io/progress.js';
import { colorsFor } from './colors.js';
import { FAILED, Failure, ReaderGone, WRONG_USAGE } from './failure.js';
import { withFlagNames } from './flag-names.js';

const FOLLOW_HEAP = ['limits.maxMemoryBytes', 'limits.maxRecordChars'];
const HEAP_ADVICE =
  " That limit is fitted to Node's heap, so more may need a larger one, such as NODE_OPTIONS=--max-old-space-size=8192.";

/** Everything that a run says on standard error. */
export class Reporter {
  /** The file that messages are about. */
  file: string | undefined;
  readonly progress = new Progress();
  readonly #colors = colorsFor(process.stderr);
  readonly #strict: boolean;

  constructor(strict: boolean) {
    this.#strict = strict;
  }

  readonly onWarning = ({ parts, line, file }: ConvertWarning): void =>
    this.warn(withFlagNames(parts!), line, file);

  warn(text: string, line?: number, file = this.file): void {
    if (this.#strict) throw new Failure(`${text} (--strict makes this an error.)`, { file, line });
    this.#print(file, line, `${this.#colors.yellow('warning:')} ${printable(text)}`);
  }

  note(message: string, file = this.file): void {
    this.#print(file, undefined, `${this.#colors.cyan('note:')} ${printable(message)}`);
  }

  readonly onNote = ({ parts, file }: ConvertNote): void => this.note(withFlagNames(parts!), file);

  /** Shows an error, and gives the exit status. */
  fail(error: unknown): number {
    if (error instanceof ReaderGone) return 0;
    const { message, details } = this.#asFailure(error);
    this.#print(details.file, details.line, this.#colors.red(printable(message)));
    return details.status ?? FAILED;
  }

  #asFailure(error: unknown): Failure {
    if (error instanceof Failure) return error;
    if (error instanceof ConvertError) {
      const { code, line, column, file = this.file } = error;
      const followsHeap = code === 'LIMIT' && error.settings.some(({ name }) => FOLLOW_HEAP.includes(name));
      const reason = withFlagNames(error.parts) + (followsHeap ? HEAP_ADVICE : '');
      if (code === 'BAD_OPTION') return new Failure(reason, { status: WRONG_USAGE });
      return new Failure(column === undefined ? reason : `Column ${column}: ${reason}`, {
        file,
        line,
      });
    }
    if (error instanceof DictManipError && error.position !== undefined) {
      return new Failure(error.message, { status: WRONG_USAGE });
    }
    return new Failure(error instanceof Error ? error.message : String(error), { file: this.file });
  }

  #print(file: string | undefined, line: number | undefined, text: string): void {
    const place = printable(file ?? 'dictkit') + (line === undefined ? '' : `:${line}`);
    this.progress.erase();
    process.stderr.write(`${this.#colors.bold(`${place}:`)} ${text}\n`);
  }
}
