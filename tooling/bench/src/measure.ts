import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MIN_ROUNDS = 5;
const MAX_ROUNDS = 41;
const BUDGET_MS = 5000;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** Times the runs in turn, round after round, and gives the median milliseconds of each. */
export async function interleave(runs: (() => unknown)[]): Promise<number[]> {
  const times = runs.map((): number[] => []);
  const deadline = performance.now() + BUDGET_MS;
  for (let round = 0; round < MAX_ROUNDS && (round < MIN_ROUNDS || performance.now() < deadline); round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      // Nobody always goes first, and nobody pays for another's garbage.
      const index = (turn + round) % runs.length;
      globalThis.gc?.();
      const start = performance.now();
      await runs[index]!();
      times[index]!.push(performance.now() - start);
    }
  }
  return times.map(median);
}

export async function inScratchFolder<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'dictkit-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
