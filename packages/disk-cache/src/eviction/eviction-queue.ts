import { Heap } from './heap.js';
import type { Entry, UsageIndex } from './usage-index.js';

interface Ranked {
  entry: Entry;
  rank: number;
  /** The entry's position in the index's history. */
  order: number;
}

function compareRanks(a: Ranked, b: Ranked): number {
  return a.rank - b.rank || a.entry.storedAt - b.entry.storedAt || a.order - b.order;
}

/**
 * Finds an index's lowest-ranked entry in O(log n), amortised. Because ranks only rise, a rank that is out of
 * date is always too early, and can wait to be corrected until it comes first.
 */
export class EvictionQueue {
  readonly #rank: (entry: Entry) => number;
  #heap = new Heap(compareRanks);
  #index?: UsageIndex;
  #queued = 0;

  constructor(rank: (entry: Entry) => number) {
    this.#rank = rank;
  }

  /** The lowest entry other than that of the key `spared`. */
  lowest(index: UsageIndex, spared: string): Entry | undefined {
    this.#catchUp(index);
    const first = this.#first(index);
    if (first?.entry.key !== spared) return first?.entry;
    this.#heap.removeFirst();
    const second = this.#first(index);
    this.#heap.add(first);
    return second?.entry;
  }

  #catchUp(index: UsageIndex): void {
    if (index !== this.#index) {
      this.#index = index;
      this.#heap = new Heap(compareRanks);
      this.#queued = 0;
    }
    for (; this.#queued < index.history.length; this.#queued++) {
      const entry = index.history[this.#queued]!;
      this.#heap.add({ entry, rank: this.#rank(entry), order: this.#queued });
    }
  }

  #first(index: UsageIndex): Ranked | undefined {
    for (let ranked = this.#heap.first; ranked; ranked = this.#heap.first) {
      const stored = index.entries.get(ranked.entry.key) === ranked.entry;
      const rank = this.#rank(ranked.entry);
      if (stored && rank === ranked.rank) return ranked;
      this.#heap.removeFirst();
      if (stored) this.#heap.add({ ...ranked, rank });
    }
    return undefined;
  }
}
