import { fstatSync, statSync } from 'node:fs';
import { decodeHead, HEAD_BYTES } from '../../codec/result-record.js';
import { asFailure } from '../../errors/failure.js';
import type { Report } from '../../errors/reporter.js';
import { Heap } from '../../eviction/heap.js';
import { type Change, type Entry, UsageIndex } from '../../eviction/usage-index.js';
import { BATCH, forEach, type Task } from '../../tasks/task.js';
import type { Folder } from './folder.js';
import { ifPresent, readPart, withFile } from './fs.js';
import type { Journal } from './journal.js';

/** After a compaction has failed, the old journal serves for this long before the next try. */
const COMPACTION_PAUSE_MS = 10_000;

/**
 * Keeps an index in step with the journal, and the journal in step with the result files, which are the truth.
 * No process waits for another. Instead, whoever changes a file or drops an entry then calls `settle`: of two
 * processes that race, the later one sees what both did. Its tasks must not overlap.
 */
export class Ledger {
  readonly #folder: Folder;
  readonly #journal: Journal;
  readonly #report: Report;
  #index = new UsageIndex();
  /** The index has been compared with the folder since it was loaded. */
  #reconciled = false;
  #damaged = false;
  #compactFrom = 0;

  constructor(folder: Folder, journal: Journal, report: Report) {
    this.#folder = folder;
    this.#journal = journal;
    this.#report = report;
  }

  /** Records changes, and returns the index with those and every other process's applied. */
  *update(changes: Change[] = []): Task<UsageIndex> {
    if (!(yield* this.#exchange(changes))) {
      yield* this.#startJournal();
      yield* this.#exchange(changes);
    }
    if (!this.#reconciled) yield* this.#reconcile();
    if (this.#damaged || this.#journal.isDue(this.#index.entries.size)) yield* this.#compact();
    return this.#index;
  }

  /** Records changes to one key, and then corrects the index if it disagrees with that key's file. */
  *settle(key: string, changes: Change[] = []): Task<UsageIndex> {
    const index = yield* this.update(changes);
    const listed = index.entries.has(key);
    if (listed === this.#hasFile(key)) return index;
    if (listed) return yield* this.settle(key, [{ type: 'drop', key }]);
    yield* this.#adopt([key]);
    return yield* this.update();
  }

  /** Appends changes, then reads all that is new, those included. Gives `false` if the journal is lost. */
  *#exchange(changes: Change[] = []): Task<boolean> {
    this.#journal.write(changes);
    for (;;) {
      const news = this.#journal.read();
      if (!news || news.fromStart) {
        this.#index = new UsageIndex(news?.header.calls);
        this.#reconciled = this.#damaged = false;
      }
      for (const change of news?.changes ?? []) {
        if (change) this.#index.apply(change);
        else this.#damaged = true;
      }
      if (!news?.more) return news !== undefined;
      yield;
    }
  }

  /** A journal that cannot be replaced, as while Windows has it open, still takes changes. */
  *#compact(): Task<void> {
    if (performance.now() < this.#compactFrom) return;
    try {
      yield* this.#startJournal();
    } catch (cause) {
      this.#compactFrom = performance.now() + COMPACTION_PAUSE_MS;
      this.#report(asFailure('WRITE_FAILED', 'Could not compact the journal', cause));
    }
  }

  *#startJournal(): Task<void> {
    yield* this.#journal.replace(this.#index);
    // What others appended to the old journal at the last moment is lost, but their files are there.
    if (yield* this.#exchange()) yield* this.#reconcile();
  }

  *#reconcile(): Task<void> {
    const onDisk = new Set<string>();
    yield* forEach(this.#folder.keys({ sweep: true }), (key) => onDisk.add(key));
    this.#reconciled = true;
    yield* this.#exchange(); // The listing took a while.
    const missing: string[] = [];
    yield* forEach(this.#index.entries.keys(), (key) => {
      if (!onDisk.delete(key) && !this.#hasFile(key)) missing.push(key);
    });
    for (let done = 0; done < missing.length; done += BATCH) {
      const keys = missing.slice(done, done + BATCH);
      yield* this.#exchange(keys.map((key) => ({ type: 'drop', key })));
      yield;
    }
    // A missing file may have been a moment away from its rename.
    yield* forEach(missing, (key) => this.#hasFile(key) && onDisk.add(key));
    yield* this.#adopt(onDisk);
  }

  #hasFile(key: string): boolean {
    return statSync(this.#folder.result(key), { throwIfNoEntry: false })?.isFile() ?? false;
  }

  /** Lists these files, in the order in which they were stored. */
  *#adopt(keys: Iterable<string>): Task<void> {
    const found = new Heap<Entry>((a, b) => a.storedAt - b.storedAt || a.time - b.time);
    yield* forEach(keys, (key) => ifPresent(() => found.add(entryFromFile(this.#folder.result(key), key))));
    while (found.first) {
      const changes: Change[] = [];
      for (; found.first && changes.length < BATCH; found.removeFirst())
        changes.push({ type: 'store', entry: found.first });
      yield* this.#exchange(changes);
      if (found.first) yield;
    }
  }
}

/** A damaged file gets a version that no function has, so that it is among the first to be evicted. */
const DAMAGED = { version: '-', time: 0, storedAt: 0 };

function entryFromFile(path: string, key: string): Entry {
  return withFile(path, 'r', (fd) => {
    const head = decodeHead(readPart(fd, 0, HEAD_BYTES));
    const plausible = head?.key === key && isCount(head.storedAt) && isCount(Math.round(head.time));
    const { version, time, storedAt } = plausible ? head : DAMAGED;
    return { key, version, bytes: fstatSync(fd).size, time, storedAt, usedAt: storedAt, uses: 1 };
  });
}

function isCount(number: number): boolean {
  return Number.isInteger(number) && number >= 0 && number < 2 ** 48;
}
