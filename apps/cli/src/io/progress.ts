import { basename } from 'node:path';
import { printable, truncate, widthOf } from '@dictkit/terminal';
import { formatBytes } from '../messages/units.js';

const DELAY_MS = 1000;
const FRAME_MS = 100;
const BAR_WIDTH = 24;
const NAME_WIDTH = 20;
const RUNNER_WIDTH = 4;
const ERASE_LINE = '\r\x1b[K';

/** One reading of an input. Its reader keeps `done` up to date. */
export interface Pass {
  file: string;
  done: number;
  /** Unknown for a pipe. */
  total: number | undefined;
  /** Whether another pass will follow. */
  again: boolean;
}

function bar(start: number, length: number): string {
  return ('░'.repeat(start) + '█'.repeat(length)).padEnd(BAR_WIDTH, '░');
}

function describePass({ file, done, total, again }: Pass): string {
  const name = `${again ? 'Scanning' : 'Reading'} ${truncate(printable(basename(file)), NAME_WIDTH)}`;
  if (!total) {
    const start = Math.floor(done / 2 ** 22) % (BAR_WIDTH - RUNNER_WIDTH + 1);
    return `${name} ${bar(start, RUNNER_WIDTH)} ${formatBytes(done)}`;
  }
  const share = Math.min(done / total, 1);
  const percent = `${Math.floor(share * 100)}%`.padStart(4);
  return `${name} ${bar(0, Math.floor(share * BAR_WIDTH))} ${percent} of ${formatBytes(total)}`;
}

/** A progress bar on standard error, shown only on a terminal and only once the work has taken a second. */
export class Progress {
  #pass: Pass | undefined;
  #timer: NodeJS.Timeout | undefined;
  #shown = '';

  constructor() {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    const started = performance.now();
    this.#timer = setInterval(() => {
      if (performance.now() - started >= DELAY_MS) this.#draw();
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
  #draw(): void {
    if (this.#pass === undefined) return;
    const full = describePass(this.#pass);
    const columns = process.stderr.columns || 80;
    const line = truncate(widthOf(full) < columns ? full : full.replace(/[░█]+ /, ''), columns - 1);
    if (line !== this.#shown) process.stderr.write(ERASE_LINE + line);
    this.#shown = line;
  }
}
