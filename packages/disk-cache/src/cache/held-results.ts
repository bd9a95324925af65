import { recordBytes, type StoredResult } from '../codec/result-record.js';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { asFailure } from '../errors/failure.js';
import type { Settings } from '../options/settings.js';
import type { MutableStore } from '../stores/store.js';
import { isAlive } from './lifetime.js';

interface Held {
  /** The stored result that the value came from. */
  id: string;
  value: unknown;
  /** The value's encoding when it was last known to match that result. */
  data: Buffer;
  files: string | undefined;
}

/** The objects that `allowMutation` hands out, and the writing back of their changes. */
export class HeldResults {
  readonly #store: MutableStore;
  readonly #settings: Settings;
  readonly #held = new Map<string, Held>();
  #unchecked = this.#held.keys();

  constructor(store: MutableStore, settings: Settings) {
    this.#store = store;
    this.#settings = settings;
  }

  /** The one object that stands for a stored result in this process. */
  objectFor(key: string, { id, data, files }: StoredResult): unknown {
    const held = this.#held.get(key);
    if (held?.id === id) return held.value;
    const { codec } = this.#settings;
    const value = codec.decode(data);
    // Encoded again, because a copy need not give the bytes that it came from, and would look changed.
    this.hold(key, { id, value, files, data: codec.encode(value) });
    return value;
  }

  hold(key: string, held: Held): void {
    if (this.#held.size >= 16) this.#pruneSome();
    this.#held.set(key, held);
  }

  /** Stores the values that changed, so that what other processes did to the rest stays. Gives the number evicted. */
  writeBack(): number {
    let evicted = 0;
    for (const key of this.#held.keys()) this.#prune(key);
    for (const [key, held] of this.#held) {
      try {
        const data = this.#settings.codec.encode(held.value);
        if (data.equals(held.data)) continue;
        this.#checkFits({ ...held, data });
        evicted += this.#store.rewrite(key, held.id, data);
        held.data = data;
      } catch (cause) {
        this.#settings.report(asFailure('WRITE_FAILED', 'Could not write a changed result back', cause));
      }
    }
    return evicted;
  }

  #checkFits(changed: Held): void {
    const { name, maxBytes } = this.#settings;
    if (recordBytes(name, changed) <= maxBytes) return;
    const message = 'A changed result has outgrown maxBytes, and was not written back.';
    throw new DiskCacheError('WRITE_FAILED', message, { option: 'maxBytes' });
  }

  /** Lets go of a value whose result is gone, which any process may have caused. */
  #prune(key: string): void {
    try {
      const found = this.#store.peek(key);
      const isCurrent = found && found.id === this.#held.get(key)?.id;
      if (!isCurrent || !isAlive(this.#settings, found, this.#settings.graceMs)) this.#held.delete(key);
    } catch (cause) {
      this.#settings.report(asFailure('READ_FAILED', 'Could not read from the cache', cause));
    }
  }

  /** Looks at two values for each one that comes, so that no call has to look at them all. */
  #pruneSome(): void {
    for (let looks = 0; looks < 2; looks++) {
      const { done, value: key } = this.#unchecked.next();
      if (done) this.#unchecked = this.#held.keys();
      else this.#prune(key);
    }
  }
}
