import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from '../measure.js';

export const DICTKIT = [
  process.execPath,
  fileURLToPath(new URL('dist/bin.js', import.meta.resolve('@dictkit/cli/package.json'))),
];
export const MAX_BYTES = 200e6;

interface Cost {
  seconds: number;
  bytes: number;
}

/** Runs a command under GNU time, with its output discarded. */
function cost(command: string[], folder: string): Cost {
  const report = join(folder, 'time.txt');
  execFileSync('time', ['-f', '%e %M', '-o', report, ...command], { stdio: ['ignore', 'ignore', 'inherit'] });
  const [seconds, kilobytes] = readFileSync(report, 'utf8').split(' ').map(Number);
  return { seconds: seconds!, bytes: kilobytes! * 1024 };
}

/** Runs the commands in turn, `rounds` times, and gives the median time and the highest peak of each. */
export function costs(commands: string[][], rounds: number, folder: string): Cost[] {
  const runs = Array.from({ length: rounds }, () => commands.map((command) => cost(command, folder)));
  return commands.map((_, index) => ({
    seconds: median(runs.map((round) => round[index]!.seconds)),
    bytes: Math.max(...runs.map((round) => round[index]!.bytes)),
  }));
}
