import type { Warn } from '../../../core/warnings.js';

/** For `wonky: 'auto'`: follows how the top-level values are laid out, and warns if that is not as `format` says. */
export class LayoutGuess {
  readonly #format: 'json' | 'jsonl';
  /** Whether the text is known not to keep each value to a line of its own. */
  #isFreeForm = false;
  #count = 0;
  readonly #warn: Warn;

  constructor(format: 'json' | 'jsonl', warn: Warn) {
    this.#format = format;
    this.#warn = warn;
  }

  /** Whether the next value is likely to be one line. */
  get expectsLine(): boolean {
    return !this.#isFreeForm && (this.#format === 'jsonl' || this.#count > 0);
  }

  /** Whether a value on a line of its own would tell nothing new. */
  get isSettled(): boolean {
    return !this.#isFreeForm && this.#count >= 2;
  }

  /** Notes a top-level value that starts on `line`. */
  note(line: number, isLikeJsonLines: boolean): void {
    this.#isFreeForm ||= !isLikeJsonLines;
    this.#count++;
    if (this.#format === 'json' && this.#count === 2) {
      const message =
        'The text holds several values, not one JSON document. Each was read as a record, as in JSON Lines.';
      this.#warn('JSON_LAYOUT', message, line);
    } else if (this.#format === 'jsonl' && !isLikeJsonLines) {
      this.#warn(
        'JSON_LAYOUT',
        'The text is not JSON Lines, which has one record on each line. It was read as JSON.',
        line,
      );
    }
  }

  /**
   * Whether a value that went past its first line, and then failed, is more likely a line that was cut
   * off. A first line that ends in an opening bracket is how pretty-printed JSON starts.
   */
  blamesLine(endsInOpener: boolean): boolean {
    return this.expectsLine && (this.#count > 0 || !endsInOpener);
  }
}
