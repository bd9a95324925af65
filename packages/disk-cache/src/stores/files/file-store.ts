import { existsSync } from 'node:fs';
import { encodeRecord, recordBytes, type ResultRecord } from '../../codec/result-record.js';
import { asFailure } from '../../errors/failure.js';
import { CustomHooks } from '../../eviction/custom-hooks.js';
import { isExpired } from '../../eviction/evictor.js';
import type { Change } from '../../eviction/usage-index.js';
import { Backlog } from '../../tasks/backlog.js';
import type { Task } from '../../tasks/task.js';
import { checkRecord, withAge } from '../check-record.js';
import type {
  Answer,
  FoundResult,
  MutableStore,
  NewResult,
  StoreFactory,
  StoreSettings,
  StoreSize,
  WriteTerms,
  Written,
} from '../store.js';
import { Draft } from './draft.js';
import { FileLock } from './file-lock.js';
import { Folder } from './folder.js';
import { readIfPresent, remove } from './fs.js';
import { Journal } from './journal.js';
import { Ledger } from './ledger.js';
import { Room } from './room.js';
import { cancelTickets, isTicketGood, takeTicket } from './tickets.js';

/** After this many results were found in a row, the next is expected to be there too. */
const RUN_OF_HITS = 5;

/** By folder, the backlog that is tidying its journal. A program may open one cache many times, and once is enough. */
const tidying = new Map<string, Backlog>();

export function fileStore(targetDir: string): StoreFactory {
  return { kind: 'dictkit.store', place: targetDir, open: (settings) => new FileStore(targetDir, settings) };
}

/** Keeps one function's results in a folder, one file each. Making it touches nothing. */
class FileStore implements MutableStore {
  readonly #settings: StoreSettings;
  readonly #folder: Folder;
  readonly #journal: Journal;
  readonly #ledger: Ledger;
  /** All that needs the index goes through here, since at 100,000 results loading or compacting it takes seconds. */
  readonly #backlog: Backlog;
  readonly #hooks?: CustomHooks;
  readonly #room: Room;
  #foundInARow = 0;

  constructor(targetDir: string, settings: StoreSettings) {
    const { name, hooks, maxSize, report } = settings;
    this.#settings = settings;
    this.#folder = Folder.of(targetDir, name);
    this.#journal = new Journal(this.#folder);
    this.#ledger = new Ledger(this.#folder, this.#journal, report);
    this.#backlog = new Backlog((slice) => this.#journal.batch(slice));
    this.#hooks =
      hooks &&
      new CustomHooks(hooks, maxSize, (changes) => this.#backlog.now(this.#ledger.update(changes)), report);
    this.#room = new Room(this.#folder, this.#ledger, settings, hooks && (() => this.#hooks!.choose()));
  }

  peek(key: string): (ResultRecord & FoundResult) | undefined {
    const path = this.#folder.result(key);
    // Asking first is several times cheaper than the exception of a miss, and wasted while all are hits.
    const bytes = this.#foundInARow >= RUN_OF_HITS || existsSync(path) ? readIfPresent(path) : undefined;
    this.#foundInARow = bytes ? this.#foundInARow + 1 : 0;
    const record = bytes && checkRecord(bytes, key, path, this.#settings);
    return record && withAge(record, Date.now() - record.time);
  }

  /** It loads no index, unless the journal is lost or due for compaction, and then only a slice at a time. */
  count(key: string): void {
    const call: Change = { type: 'call', key };
    try {
      const appended = this.#journal.append(call);
      const tidier = tidying.get(this.#folder.path);
      if (tidier !== this.#backlog) tidier?.advance();
      if (tidier || appended?.full === false) return this.#backlog.advance();
      tidying.set(this.#folder.path, this.#backlog);
      this.#inBackground(this.#tidy(appended ? [] : [call]));
    } catch (cause) {
      this.#reportUsage(cause);
    }
  }

  read(key: string): FoundResult | undefined {
    const result = this.peek(key);
    if (result && result.ageMs <= this.#settings.hitMs) this.count(key);
    return result;
  }

  notify(hook: 'before' | 'after', key: string): void {
    try {
      this.#hooks?.notify(hook, key);
    } catch (cause) {
      this.#reportUsage(cause);
    }
  }

  begin(): string {
    return takeTicket(this.#folder);
  }

  cancel(key: string): void {
    cancelTickets(this.#folder, key);
    new FileLock(this.#folder, key).break();
  }

  write(key: string, result: NewResult, { ticket, mayWait }: WriteTerms): Answer<Written> {
    const task = this.#write(key, result, ticket);
    return mayWait ? this.#backlog.soon(task) : this.#backlog.now(task);
  }

  rewrite(key: string, id: string, data: Buffer): number {
    return this.#backlog.now(this.#rewrite(key, id, data));
  }

  delete(key: string): boolean {
    this.cancel(key);
    const removed = remove(this.#folder.result(key));
    if (removed) this.#inBackground(this.#ledger.settle(key));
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

  *#write(key: string, result: NewResult, ticket: string): Task<Written> {
    if (!isTicketGood(this.#folder, ticket, key)) return { evicted: 0, repeat: false };
    const { slices } = this.#backlog;
    const { name, version, hitMs } = this.#settings;
    const bytes = recordBytes(name, result);
    const index = yield* this.#ledger.update([{ type: 'call', key }]);
    const storedAt = index.calls;
    const formerTime = index.dropped.get(key);
    const evicted = yield* this.#room.make(index, key, bytes);
    // If the event loop has turned meanwhile, the key may have a newer result by now.
    if (slices !== this.#backlog.slices && !isTicketGood(this.#folder, ticket, key))
      return { evicted, repeat: false };
    const time = Date.now() + result.grantedMs;
    const entry = { key, version, bytes, time, storedAt, usedAt: storedAt, uses: 1 };
    yield* this.#put({ name, key, version, time, storedAt, ...result }, { type: 'store', entry }, ticket);
    return { evicted, repeat: formerTime !== undefined && !isExpired(formerTime, hitMs) };
  }

  *#rewrite(key: string, id: string, data: Buffer): Task<number> {
    const ticket = this.begin();
    const record = this.peek(key);
    if (record?.id !== id) return 0;
    const bytes = recordBytes(record.name, { ...record, data });
    const evicted = yield* this.#room.make(yield* this.#ledger.update(), key, bytes);
    yield* this.#put({ ...record, data }, { type: 'resize', key, bytes }, ticket);
    return evicted;
  }

  *#put(record: ResultRecord, change: Change, ticket: string): Task<void> {
    const { key } = record;
    const path = this.#folder.result(key);
    const draft = Draft.in(this.#folder);
    if (!draft) return;
    try {
      draft.write(encodeRecord(record));
      // The journal is told first: a writer killed in between leaves an entry to evict, not a file nobody counts.
      this.#journal.write([change]);
      draft.publish(path);
    } finally {
      draft.dispose();
    }
    // Meanwhile another process may have cancelled the key, dropped its entry or replaced the journal.
    const cancelled = !isTicketGood(this.#folder, ticket, key);
    if (cancelled) remove(path);
    this.#journal.close();
    if (cancelled || !(yield* this.#ledger.update()).entries.has(key)) yield* this.#ledger.settle(key);
  }

  *#tidy(changes: Change[]): Task<void> {
    try {
      yield* this.#ledger.update(changes);
    } finally {
      tidying.delete(this.#folder.path);
    }
  }

  #inBackground(task: Task<unknown>): void {
    try {
      const answer = this.#backlog.soon(task);
      if (answer instanceof Promise) answer.catch((cause) => this.#reportUsage(cause));
    } catch (cause) {
      this.#reportUsage(cause);
    }
  }

  /** Usage is only advice, so a failure to record it does not undo a hit or a deletion. */
  #reportUsage(cause: unknown): void {
    this.#settings.report(asFailure('WRITE_FAILED', 'Could not record usage', cause));
  }
}
