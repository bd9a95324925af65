import { join } from 'node:path';
import { diskCache } from 'dictkit';
import { fail, lookUp } from '../jobs/cache.js';
import { inScratchFolder, interleave } from '../measure.js';
import { judged, printHeader, printRow, rounded } from '../report.js';
import { longestBlocks } from './cache-blocks.js';

const SIZES = [1000, 100_000];
// Enough calls for the journal's compactions to count.
const CALLS = 20_000;
const OPENINGS = 500;

interface FullCache {
  hit(): void;
  openAndHit(): void;
  evictingMiss(): void;
}

function fill(folder: string, maxSize: number): FullCache {
  const open = (): typeof lookUp =>
    diskCache(lookUp, { targetDir: join(folder, `${maxSize}`), maxSize, onError: fail });
  const cached = open();
  let next = 0;
  let seen = 0;
  while (next < maxSize) cached(next++);
  const storedKey = (): number => (seen += 7919) % maxSize;
  return {
    hit: () => void cached(storedKey()),
    openAndHit: () => void open()(storedKey()),
    evictingMiss: () => void cached(next++),
  };
}

/** What a call costs in a small full cache and in a large one. */
export async function cacheSize(): Promise<void> {
  printHeader('A large cache', 'Call', '1,000 results', '100,000 results', 'Ratio');
  await inScratchFolder(async (folder) => {
    const caches = SIZES.map((size) => fill(folder, size));
    for (const [title, call, count, ceiling] of [
      ['Hit', 'hit', CALLS, 1.5],
      ['Open and hit', 'openAndHit', OPENINGS, 2],
      ['Miss that evicts', 'evictingMiss', CALLS, 3],
    ] as const) {
      const times = await interleave(
        caches.map((cache) => () => {
          for (let done = 0; done < count; done++) cache[call]();
        }),
      );
      const ratio = times[1]! / times[0]!;
      const costs = times.map((time) => `${rounded((time * 1000) / count)} µs`);
      printRow(title, ...costs, judged(title, rounded(ratio), ratio <= ceiling, ceiling));
    }
    await longestBlocks(join(folder, `${SIZES[1]}`), SIZES[1]!);
  });
}
