import { recordBytes, type StoredResult } from '../codec/result-record.js';
import { asFailure, callSyncOption } from '../errors/failure.js';
import type { Settings } from '../options/settings.js';
import { randomId } from '../values/random-id.js';
import type { HeldResults } from './held-results.js';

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

  /** Whether a result was written in the way in which this cache reads. */
  canRead(result: StoredResult | undefined): result is StoredResult {
    return result?.converted === this.#settings.codec.converted;
  }

  unpack(key: string, result: StoredResult | undefined): Outcome | undefined {
    if (!this.canRead(result)) return undefined;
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
  pack(key: string, { value, promised }: Outcome): StoredResult | undefined {
    const { codec, name, maxBytes, shouldCache, report } = this.#settings;
    try {
      if (callSyncOption('HOOK_FAILED', 'shouldCache', () => shouldCache?.(value)) === false)
        return undefined;
      const data = codec.encode(value);
      if (recordBytes(name, data) > maxBytes) return undefined;
      const id = randomId();
      this.#held?.hold(key, { id, value, data });
      return { id, promised, converted: codec.converted, data };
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
}
