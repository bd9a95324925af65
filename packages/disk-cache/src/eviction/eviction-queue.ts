import { BATCH, type Task } from '../tasks/task.js';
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

  /** The lowest entry whose key is not `spared`. */
  *lowest(index: UsageIndex, spared: ReadonlySet<string>): Task<Entry | undefined> {
    yield* this.#catchUp(index);
    const passed: Ranked[] = [];
    for (let looks = 1, first; (first = this.#heap.first); looks++) {
      const stored = index.entries.get(first.entry.key) === first.entry;
      const rank = this.#rank(first.entry);
      if (stored && rank === first.rank && !spared.has(first.entry.key)) break;
      this.#heap.removeFirst();
      if (stored && rank === first.rank) passed.push(first);
      else if (stored) this.#heap.add({ ...first, rank });
      if (looks % BATCH === 0) yield;
    }
    const lowest = this.#heap.first?.entry;
    for (const ranked of passed) this.#heap.add(ranked);
    return lowest;
  }

  *#catchUp(index: UsageIndex): Task<void> {
    if (index !== this.#index) {
      this.#index = index;
      this.#heap = new Heap(compareRanks);
      this.#queued = 0;
    }
    while (this.#queued < index.history.length) {
      const entry = index.history[this.#queued]!;
      this.#heap.add({ entry, rank: this.#rank(entry), order: this.#queued });
      if (++this.#queued % BATCH === 0) yield;
    }
  }
}
