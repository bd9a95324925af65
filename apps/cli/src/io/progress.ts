import type { Pass, progressLine } from './progress-line.js';

const DELAY_MS = 1000;
const FRAME_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** A progress bar on standard error, shown only on a terminal and only once the work has taken a second. */
export class Progress {
  #pass: Pass | undefined;
  #timer: NodeJS.Timeout | undefined;
  #shown = '';
  /** Loaded only when it is due, since measuring text takes long to set up. */
  #lineOf: typeof progressLine | undefined;

  constructor() {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    const started = performance.now();
    this.#timer = setInterval(() => {
      if (this.#lineOf) this.#draw(this.#lineOf);
      else if (performance.now() - started >= DELAY_MS - FRAME_MS)
        void import('./progress-line.js').then((loaded) => (this.#lineOf = loaded.progressLine));
    }, FRAME_MS).unref();
  }

  follow(pass: Pass): void {
    this.#pass = pass;
  }

  /** Frees the line for a message. The next frame draws the bar again. */
  erase(): void {
    if (this.#shown !== '') process.stderr.write(ERASE_LINE);
    this.#shown = '';
  }

  stop(): void {
    clearInterval(this.#timer);
    this.erase();
  }

  /** Draws only what changed, so that the bar stays off a pager that is holding the run up. */
  #draw(lineOf: typeof progressLine): void {
    if (this.#pass === undefined) return;
    const line = lineOf(this.#pass, process.stderr.columns || 80);
    if (line !== this.#shown) process.stderr.write(ERASE_LINE + line);
    this.#shown = line;
  }
}
