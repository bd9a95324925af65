import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Job } from '../job.js';
import { judged, megabytes, printHeader, printRow, rounded } from '../report.js';

const SCALES = [1, 10];

function inWorker<T>(...args: (string | number)[]): T {
  const worker = fileURLToPath(new URL('worker.js', import.meta.url));
  const output = execFileSync(process.execPath, ['--expose-gc', worker, ...args.map(String)], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return JSON.parse(output);
}

function printJob({ title, targets }: Job): void {
  const timings = SCALES.map((scale) => inWorker<Record<string, number>>(title, scale));
  for (const name of Object.keys(timings[0]!)) {
    const target = targets?.[name] ?? 0;
    const times = timings.map((timing, index) => {
      if (name === 'dictkit') return `${rounded(timing[name]!)} ms`;
      const ratio = timing[name]! / timing.dictkit!;
      return judged(
        `${title}, ${name}, size ${SCALES[index]}`,
        `${rounded(ratio)}×`,
        ratio >= target,
        target,
      );
    });
    const memory = SCALES.map((scale) => megabytes(inWorker(title, scale, name)));
    printRow(name === 'dictkit' ? title : '', name, ...times, ...memory);
  }
}

/** Each job beside its peers: time and peak memory, at the usual size and at ten times that. */
export function peers(jobs: Job[]): void {
  printHeader('Beside the peers', 'Job', 'By', 'Time', 'Time, tenfold', 'Memory', 'Memory, tenfold');
  jobs.forEach(printJob);
}
