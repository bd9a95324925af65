import { fstatSync, statSync } from 'node:fs';
import { decodeHead, HEAD_BYTES } from '../../codec/result-record.js';
import { type Change, type Entry, UsageIndex } from '../../eviction/usage-index.js';
import type { Folder } from './folder.js';
import { ifPresent, readPart, withFile } from './fs.js';
import { Journal } from './journal.js';

/**
 * Keeps an index in step with the journal, and the journal in step with the result files, which are the truth.
 * No process waits for another. Instead, whoever changes a file or drops an entry then calls `settle`: of two
 * processes that race, the later one sees what both did.
 */
export class Ledger {
  readonly #folder: Folder;
  readonly #journal: Journal;
  #index = new UsageIndex();
  /** The index has been compared with the folder since it was loaded. */
  #reconciled = false;
  #damaged = false;

  constructor(folder: Folder) {
    this.#folder = folder;
    this.#journal = new Journal(folder);
  }

  /** Records a change. It loads no index, unless the journal is lost or due for compaction. */
  record(change: Change): void {
    const appended = this.#journal.append(change);
    if (!appended) this.update([change]);
    else if (appended.full) this.update();
  }

  /** Records changes, and returns the index with those and every other process's applied. */
  update(changes: Change[] = []): UsageIndex {
    if (!this.#exchange(changes)) {
      this.#startJournal();
      this.#exchange(changes);
    }
    if (!this.#reconciled) this.#reconcile();
    if (this.#damaged || this.#journal.isDue(this.#index.entries.size)) this.#startJournal();
    return this.#index;
  }

  /** Records changes to one key, and then corrects the index if it disagrees with that key's file. */
  settle(key: string, changes: Change[] = []): UsageIndex {
    const index = this.update(changes);
    const listed = index.entries.has(key);
    if (listed === this.#hasFile(key)) return index;
    return listed ? this.settle(key, [{ type: 'drop', key }]) : this.update(this.#adopt([key]));
  }

  /** Opens the journal once for all that `action` records. Follow it with `update`, in case it was replaced. */
  batch<Value>(action: () => Value): Value {
    return this.#journal.batch(action);
  }

  /** Gives `false` if the journal is lost. */
  #exchange(changes: Change[]): boolean {
    const news = this.#journal.exchange(changes);
    if (!news || news.fromStart) {
      this.#index = new UsageIndex(news?.header.calls);
      this.#reconciled = this.#damaged = false;
    }
    for (const change of news?.changes ?? []) {
      if (change) this.#index.apply(change);
      else this.#damaged = true;
    }
    return news !== undefined;
  }

  #startJournal(): void {
    this.#journal.replace(this.#index);
    this.#exchange([]);
    // What others appended to the old journal meanwhile is lost, but their files are there.
    this.#reconcile();
  }

  #reconcile(): void {
    const onDisk = new Set(this.#folder.keys({ sweep: true }));
    const { entries } = this.#index;
    const unlisted = [...onDisk].filter((key) => !entries.has(key));
    const missing = [...entries.keys()].filter((key) => !onDisk.has(key));
    this.#reconciled = true;
    this.#exchange([...missing.map((key): Change => ({ type: 'drop', key })), ...this.#adopt(unlisted)]);
    // A missing file may have been a moment away from its rename.
    this.#exchange(this.#adopt(missing.filter((key) => this.#hasFile(key))));
  }

  #hasFile(key: string): boolean {
    return statSync(this.#folder.result(key), { throwIfNoEntry: false })?.isFile() ?? false;
  }

  /** The changes that list these files, in the order in which they were stored. */
  #adopt(keys: string[]): Change[] {
    return keys
      .flatMap((key) => ifPresent(() => entryFromFile(this.#folder.result(key), key)) ?? [])
      .sort((a, b) => a.storedAt - b.storedAt || a.time - b.time)
      .map((entry) => ({ type: 'store', entry }));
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
