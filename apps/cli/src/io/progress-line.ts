import { basename } from 'node:path';
import { printable } from '@dictkit/terminal';
import { truncate, widthOf } from '@dictkit/terminal/width';
import { formatBytes } from '../messages/units.js';

const BAR_WIDTH = 24;
const NAME_WIDTH = 20;
const RUNNER_WIDTH = 4;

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

/** The line that shows a pass on a terminal of so many columns. */
export function progressLine(pass: Pass, columns: number): string {
  const full = describePass(pass);
  return truncate(widthOf(full) < columns ? full : full.replace(/[░█]+ /, ''), columns - 1);
}
