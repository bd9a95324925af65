/** What is known about one stored result. Calls are numbered from 1, across all processes. */
export interface Entry {
  key: string;
  version: string;
  bytes: number;
  /** The result's time, in milliseconds since 1970. Only expiry looks at it. */
  time: number;
  /** The number of the latest call when it was stored. */
  storedAt: number;
  /** The number of the call that last used it. */
  usedAt: number;
  uses: number;
  /** The array that `CUSTOM` hooks own, serialised. */
  notes?: string;
}

/** One change to the index, and one line of the journal. */
export type Change =
  | { type: 'call'; key: string }
  | { type: 'store'; entry: Entry }
  | { type: 'drop'; key: string }
  | { type: 'resize'; key: string; bytes: number }
  | { type: 'notes'; key: string; notes: string };

/** The results of one function and how they were used: what replaying a journal gives. */
export class UsageIndex {
  /** Oldest first. */
  readonly entries = new Map<string, Entry>();
  /** Every entry that was ever added, so that a queue can catch up. Compaction starts a new index. */
  readonly history: Entry[] = [];
  /** The time of each result that has gone. */
  readonly dropped = new Map<string, number>();
  bytes = 0;
  calls: number;

  constructor(calls = 0) {
    this.calls = calls;
  }

  apply(change: Change): void {
    if (change.type === 'store') return this.#add(change.entry);
    if (change.type === 'call') this.calls++;
    const entry = this.entries.get(change.key);
    if (!entry) return;
    switch (change.type) {
      case 'call':
        entry.uses++;
        entry.usedAt = this.calls;
        break;
      case 'drop':
        this.entries.delete(entry.key);
        this.dropped.set(entry.key, entry.time);
        this.bytes -= entry.bytes;
        break;
      case 'resize':
        this.bytes += change.bytes - entry.bytes;
        entry.bytes = change.bytes;
        break;
      case 'notes':
        entry.notes = change.notes;
    }
  }

  #add(entry: Entry): void {
    this.apply({ type: 'drop', key: entry.key });
    this.entries.set(entry.key, entry);
    this.dropped.delete(entry.key);
    this.history.push(entry);
    this.bytes += entry.bytes;
    this.calls = Math.max(this.calls, entry.usedAt);
  }
}
