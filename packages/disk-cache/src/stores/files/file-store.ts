import { existsSync } from 'node:fs';
import {
  encodeRecord,
  recordBytes,
  type ResultRecord,
  type StoredResult,
} from '../../codec/result-record.js';
import { asFailure } from '../../errors/failure.js';
import { CustomHooks } from '../../eviction/custom-hooks.js';
import { Evictor, isExpired } from '../../eviction/evictor.js';
import type { Change } from '../../eviction/usage-index.js';
import { checkRecord } from '../check-record.js';
import type { MutableStore, StoreFactory, StoreSettings, StoreSize } from '../store.js';
import { FileLock } from './file-lock.js';
import { Folder, remove } from './folder.js';
import { readIfPresent } from './fs.js';
import { Ledger } from './ledger.js';
import { cancelTickets, isTicketGood, takeTicket } from './tickets.js';

/** After this many results were found in a row, the next is expected to be there too. */
const RUN_OF_HITS = 5;

export function fileStore(targetDir: string): StoreFactory {
  return { kind: 'dictkit.store', open: (settings) => new FileStore(targetDir, settings) };
}

/** Keeps one function's results in a folder, one file each. Making it touches nothing. */
class FileStore implements MutableStore {
  readonly #settings: StoreSettings;
  readonly #folder: Folder;
  readonly #ledger: Ledger;
  readonly #hooks?: CustomHooks;
  readonly #evictor: Evictor;
  #foundInARow = 0;

  constructor(targetDir: string, settings: StoreSettings) {
    const { hooks } = settings;
    this.#settings = settings;
    this.#folder = Folder.of(targetDir, settings.name);
    const ledger = (this.#ledger = new Ledger(this.#folder));
    const custom = (this.#hooks =
      hooks &&
      new CustomHooks(hooks, settings.maxSize, (changes) => ledger.update(changes), settings.report));
    this.#evictor = new Evictor(settings, custom && (() => custom.choose()));
  }

  peek(key: string): ResultRecord | undefined {
    const path = this.#folder.result(key);
    // Asking first is several times cheaper than the exception of a miss, and wasted while all are hits.
    const bytes = this.#foundInARow >= RUN_OF_HITS || existsSync(path) ? readIfPresent(path) : undefined;
    this.#foundInARow = bytes ? this.#foundInARow + 1 : 0;
    const record = bytes && checkRecord(bytes, key, path, this.#settings);
    return record && !isExpired(record.time, this.#settings.ttlMs) ? record : undefined;
  }

  count(key: string): void {
    this.#keepBooks(() => this.#ledger.record({ type: 'call', key }));
  }

  read(key: string): StoredResult | undefined {
    const result = this.peek(key);
    if (result) this.count(key);
    return result;
  }

  notify(hook: 'before' | 'after', key: string): void {
    if (this.#hooks) this.#keepBooks(() => this.#hooks!.notify(hook, key));
  }

  begin(): string {
    return takeTicket(this.#folder);
  }

  cancel(key: string): void {
    cancelTickets(this.#folder, key);
    new FileLock(this.#folder, key).break();
  }

  write(key: string, result: StoredResult, ticket: string): number {
    if (!isTicketGood(this.#folder, ticket, key)) return 0;
    const { name, version } = this.#settings;
    const bytes = recordBytes(name, result.data);
    const evicted = this.#ledger.batch(() => {
      const { evicted, calls: storedAt } = this.#makeRoom(key, bytes, [{ type: 'call', key }]);
      const time = Date.now();
      const entry = { key, version, bytes, time, storedAt, usedAt: storedAt, uses: 1 };
      this.#put({ name, key, version, time, storedAt, ...result }, { type: 'store', entry });
      return evicted;
    });
    this.#confirm(key, ticket);
    return evicted;
  }

  rewrite(key: string, id: string, data: Buffer): number {
    const ticket = this.begin();
    const record = this.peek(key);
    if (record?.id !== id) return 0;
    const bytes = recordBytes(record.name, data);
    const { evicted } = this.#makeRoom(key, bytes);
    this.#put({ ...record, data }, { type: 'resize', key, bytes });
    this.#confirm(key, ticket);
    return evicted;
  }

  delete(key: string): boolean {
    this.cancel(key);
    const removed = remove(this.#folder.result(key));
    if (removed) this.#keepBooks(() => this.#ledger.settle(key));
    return removed;
  }

  clear(): void {
    this.#folder.clear();
  }

  measure(): StoreSize {
    return this.#folder.measure();
  }

  lock(key: string, holder: string, leaseMs: number): boolean {
    return new FileLock(this.#folder, key).take(holder, leaseMs);
  }

  renew(key: string, holder: string): void {
    new FileLock(this.#folder, key).renew(holder);
  }

  unlock(key: string, holder: string): void {
    new FileLock(this.#folder, key).release(holder);
  }

  /** Records `first`, and then evicts until `bytes` fit under `key`. */
  #makeRoom(key: string, bytes: number, first: Change[] = []): { evicted: number; calls: number } {
    let index = this.#ledger.update(first);
    let evicted = 0;
    for (let victim; (victim = this.#evictor.next(index, key, bytes, evicted));) {
      try {
        if (remove(this.#folder.result(victim))) evicted++;
      } catch (error) {
        // If a folder has taken the file's place, the result is gone all the same.
        if (this.#ledger.settle(victim).entries.has(victim)) throw error;
      }
      index = this.#ledger.settle(victim, [{ type: 'drop', key: victim }]);
    }
    return { evicted, calls: index.calls };
  }

  #put(record: ResultRecord, change: Change): void {
    // The journal is told first: a writer killed in between leaves an entry to evict, not a file nobody counts.
    this.#folder.replace(this.#folder.result(record.key), [encodeRecord(record)], () =>
      this.#ledger.record(change),
    );
  }

  /** While a file was being written, another process may have cancelled its key or dropped its entry. */
  #confirm(key: string, ticket: string): void {
    const cancelled = !isTicketGood(this.#folder, ticket, key);
    if (cancelled) remove(this.#folder.result(key));
    if (cancelled || !this.#ledger.update().entries.has(key)) this.#ledger.settle(key);
  }

  /** Usage is only advice, so a failure to record it does not undo a hit or a deletion. */
  #keepBooks(action: () => void): void {
    try {
      action();
    } catch (cause) {
      this.#settings.report(asFailure('WRITE_FAILED', 'Could not record usage', cause));
    }
  }
}
