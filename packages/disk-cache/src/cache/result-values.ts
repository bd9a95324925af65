import { recordBytes, type StoredResult } from '../codec/result-record.js';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { asFailure, callSyncOption } from '../errors/failure.js';
import type { Settings } from '../options/settings.js';
import type { NewResult } from '../stores/store.js';
import { randomId } from '../values/random-id.js';
import type { HeldResults } from './held-results.js';
import { lifetimeMs } from './lifetime.js';

/** What a call gives back. */
export interface Outcome {
  value: unknown;
  /** The function returned a promise of the value. */
  promised: boolean;
  /** The value's encoding, if it has been made. */
  data?: Buffer;
}

/** Converts between a function's values and stored results. A failure is reported, and gives `undefined`. */
export class ResultValues {
  readonly #settings: Settings;
  readonly #held?: HeldResults;

  constructor(settings: Settings, held: HeldResults | undefined) {
    this.#settings = settings;
    this.#held = held;
  }

  unpack(key: string, result: StoredResult): Outcome | undefined {
    const { promised, data } = result;
    try {
      const value = this.#held ? this.#held.objectFor(key, result) : this.#settings.codec.decode(data);
      return { value, promised, data };
    } catch (cause) {
      this.#settings.report(asFailure('CORRUPT_RESULT', 'Could not read a stored result', cause));
      return undefined;
    }
  }

  /** The result to store for a value, unless it is to be left out. */
  pack(key: string, files: string | undefined, { value, promised }: Outcome): NewResult | undefined {
    const { codec, shouldCache, ttlOf, report } = this.#settings;
    try {
      if (callSyncOption('HOOK_FAILED', 'shouldCache', () => shouldCache?.(value)) === false)
        return undefined;
      const ownLifetime = ttlOf !== undefined;
      const grantedMs = ownLifetime ? lifetimeMs(ttlOf, value) : 0;
      if (ownLifetime && grantedMs <= 0) return undefined;
      const data = codec.encode(value);
      this.#checkSize({ data, files });
      const id = randomId();
      this.#held?.hold(key, { id, value, data, files });
      return { id, promised, converted: codec.converted, ownLifetime, grantedMs, files, data };
    } catch (cause) {
      report(asFailure('UNCACHEABLE_RESULT', 'Could not store the result', cause));
      return undefined;
    }
  }

  /** The outcome for a call that shared another's run: a copy, if the value can be copied. */
  copy(outcome: Outcome): Outcome {
    if (this.#held) return outcome;
    const { codec, report } = this.#settings;
    try {
      return { ...outcome, value: codec.decode(outcome.data ?? codec.encode(outcome.value)) };
    } catch (cause) {
      // Without data, the value was left out on purpose, or its run has already reported why.
      if (outcome.data) report(asFailure('CORRUPT_RESULT', 'Could not copy a result', cause));
      return outcome;
    }
  }

  #checkSize(content: Pick<StoredResult, 'data' | 'files'>): void {
    const { name, maxBytes } = this.#settings;
    const bytes = recordBytes(name, content);
    if (bytes <= maxBytes) return;
    const message = `The result was not cached, because it takes ${bytes} bytes and maxBytes is ${maxBytes}.`;
    throw new DiskCacheError('UNCACHEABLE_RESULT', message, { option: 'maxBytes' });
  }
}
