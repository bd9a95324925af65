import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { diskCache } from 'dictkit';
import { fail, lookUp } from '../jobs/cache.js';
import { judged, printHeader, printRow, rounded } from '../report.js';

const CEILING_MS = 50;

/** The longest time between two turns of the event loop while `work` goes on. */
async function longestBlock(work: () => Promise<unknown>): Promise<number> {
  let working = true;
  let longest = 0;
  let last = performance.now();
  const done = work().finally(() => (working = false));
  while (working) {
    await nextTurn();
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
  }
  await done;
  return longest;
}

/** What the slowest calls of an asynchronous function cost a server, in the full cache of `lookUp` in `targetDir`. */
export async function longestBlocks(targetDir: string, size: number): Promise<void> {
  const journal = join(targetDir, readdirSync(targetDir)[0]!, 'journal');
  // A new cache knows nothing, as in a new process.
  const open = (maxSize = size): ((key: number) => Promise<object>) =>
    diskCache(async (key: number) => lookUp(key), { targetDir, name: 'lookUp', maxSize, onError: fail });

  async function hitUntilCompacted(): Promise<void> {
    const cached = open();
    for (let length = 0; length <= (length = statSync(journal).size); await nextTurn()) {
      for (let hits = 0; hits < 20; hits++) await cached(size);
    }
    await cached(size + 1); // A miss waits for the rest of the compaction.
  }

  const situations = {
    'The first miss': () => open()(size),
    'Hits, through a compaction': hitUntilCompacted,
    'A miss that rebuilds a lost journal': () => (rmSync(journal), open()(size + 2)),
    'A miss after `maxSize` was halved': () => open(size / 2)(size + 3),
  };
  printHeader('The event loop, at 100,000 results', 'Situation', 'Longest block');
  for (const [title, work] of Object.entries(situations)) {
    globalThis.gc?.();
    const ms = await longestBlock(work);
    printRow(title, judged(title, `${rounded(ms)} ms`, ms < CEILING_MS, `${CEILING_MS} ms`));
  }
}
