import type { DiskCacheMethod } from './disk-cache-method.js';
import type { Entry } from './usage-index.js';

/**
 * Each built-in method evicts the lowest weighted sum of three counters, so a store needs to know only the
 * weights. A rank never falls, and changes only when its own result is used.
 */
export type Ranking = Pick<Entry, 'uses' | 'usedAt' | 'storedAt'>;

export function rankingOf(method: DiskCacheMethod, maxSize: number, wuncFactor: number): Ranking {
  const fewestUses = { uses: 1, usedAt: 0, storedAt: 0 };
  switch (method) {
    case 'LFU':
      return fewestUses;
    case 'LRU':
      return { uses: 0, usedAt: 1, storedAt: 0 };
    case 'WUNC': {
      // Misses are the calls since storing, less the hits. Multiply the score by `patience`, and leave out the
      // number of the present call, which is the same for every result: this sum remains.
      const patience = maxSize * wuncFactor;
      return Number.isFinite(patience) ? { uses: patience + 1, usedAt: 0, storedAt: 1 } : fewestUses;
    }
    case 'AGE':
    case 'CUSTOM': // when `choose` names no result
      return { uses: 0, usedAt: 0, storedAt: 1 };
  }
}

export function rankOf(entry: Entry, ranking: Ranking): number {
  return entry.uses * ranking.uses + entry.usedAt * ranking.usedAt + entry.storedAt * ranking.storedAt;
}
