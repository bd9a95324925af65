import type { Task } from '../tasks/task.js';
import { EvictionQueue } from './eviction-queue.js';
import { type Ranking, rankOf } from './ranking.js';
import type { Entry, UsageIndex } from './usage-index.js';

/** What decides which results stay. An absent limit is `Infinity`. */
export interface Limits {
  /** The hash of the version. */
  version: string;
  maxSize: number;
  maxBytes: number;
  /** The age beyond which no call has a use for a result. */
  keepMs: number;
  /** How many expired results a write removes although it has room. */
  expiredPerWrite: number;
  ranking: Ranking;
}

/** A result that needs room. */
export interface Newcomer {
  key: string;
  bytes: number;
  /** How many have gone for it so far. */
  evicted: number;
  /** The keys that must not be chosen: its own, and those whose files could not be removed. */
  spared: Set<string>;
}

/** Lower than any rank that a method gives. */
const OTHER_VERSION = -1;

/** Decides whether a result must go to make room, and which. The Redis script follows the same rules. */
export class Evictor {
  readonly #settings: Limits;
  readonly #choose?: () => unknown;
  readonly #byTime = new EvictionQueue((entry) => entry.time);
  readonly #byRank: EvictionQueue;

  /** `choose` may overrule the ranking, by returning a stored key. */
  constructor(settings: Limits, choose?: () => unknown) {
    this.#settings = settings;
    this.#choose = choose;
    this.#byRank = new EvictionQueue((entry) =>
      entry.version === settings.version ? rankOf(entry, settings.ranking) : OTHER_VERSION,
    );
  }

  /** The next key to evict before `bytes` can be stored under `key`, or `undefined` if none must or may go. */
  *next(index: UsageIndex, { key, bytes, evicted, spared }: Newcomer): Task<string | undefined> {
    if (this.fits(index, key, bytes)) {
      return evicted < this.#settings.expiredPerWrite
        ? (yield* this.#expired(index, spared))?.key
        : undefined;
    }
    const entry = (yield* this.#expired(index, spared)) ?? (yield* this.#byRank.lowest(index, spared));
    if (!this.#choose || !entry || this.#isUseless(entry)) return entry?.key;
    const chosen = this.#choose();
    return typeof chosen === 'string' && !spared.has(chosen) && index.entries.has(chosen)
      ? chosen
      : entry.key;
  }

  fits(index: UsageIndex, key: string, bytes: number): boolean {
    const replaced = index.entries.get(key);
    return (
      index.entries.size + (replaced ? 0 : 1) <= this.#settings.maxSize &&
      index.bytes - (replaced?.bytes ?? 0) + bytes <= this.#settings.maxBytes
    );
  }

  *#expired(index: UsageIndex, spared: ReadonlySet<string>): Task<Entry | undefined> {
    if (this.#settings.keepMs === Infinity) return undefined;
    const oldest = yield* this.#byTime.lowest(index, spared);
    return oldest && isExpired(oldest.time, this.#settings.keepMs) ? oldest : undefined;
  }

  #isUseless(entry: Entry): boolean {
    return entry.version !== this.#settings.version || isExpired(entry.time, this.#settings.keepMs);
  }
}

export function isExpired(time: number, keepMs: number): boolean {
  return Date.now() - time > keepMs;
}
