import { asFailure } from '../../errors/failure.js';
import { Evictor, type Newcomer } from '../../eviction/evictor.js';
import type { UsageIndex } from '../../eviction/usage-index.js';
import type { Task } from '../../tasks/task.js';
import type { StoreSettings } from '../store.js';
import type { Folder } from './folder.js';
import { remove } from './fs.js';
import type { Ledger } from './ledger.js';

/** When this many files cannot be removed, the trouble is with the folder, and trying the rest is no use. */
const MAX_STUCK = 32;

/** Removes result files to make room for another. */
export class Room {
  readonly #folder: Folder;
  readonly #ledger: Ledger;
  readonly #settings: StoreSettings;
  readonly #evictor: Evictor;
  /** The keys whose files the last write could not remove. The next does not wait for them again. */
  #stuck: ReadonlySet<string> = new Set();

  constructor(folder: Folder, ledger: Ledger, settings: StoreSettings, choose?: () => unknown) {
    this.#folder = folder;
    this.#ledger = ledger;
    this.#settings = settings;
    this.#evictor = new Evictor(settings, choose);
  }

  /** Evicts until `bytes` fit under `key`, and gives the number evicted. A file that will not go is passed over. */
  *make(index: UsageIndex, key: string, bytes: number): Task<number> {
    const newcomer: Newcomer = { key, bytes, evicted: 0, spared: new Set([key]) };
    let trouble: unknown;
    for (
      let victim;
      newcomer.spared.size <= MAX_STUCK && (victim = yield* this.#evictor.next(index, newcomer));
    ) {
      try {
        if (remove(this.#folder.result(victim), { retry: !this.#stuck.has(victim) })) newcomer.evicted++;
      } catch (error) {
        trouble = error;
        newcomer.spared.add(victim);
      }
      // If a folder has taken the file's place, the result is gone all the same, and settling finds that out.
      index = yield* this.#ledger.settle(
        victim,
        newcomer.spared.has(victim) ? [] : [{ type: 'drop', key: victim }],
      );
      yield;
    }
    newcomer.spared.delete(key);
    this.#stuck = newcomer.spared;
    if (trouble && !this.#evictor.fits(index, key, bytes)) {
      this.#settings.report(
        asFailure(
          'DELETE_FAILED',
          'The cache is over its limit, because no result could be evicted',
          trouble,
        ),
      );
    }
    return newcomer.evicted;
  }
}
