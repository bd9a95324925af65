import { randomId } from '../values/random-id.js';
import { perform, type Steps } from './steps.js';
import type { Visit } from './visit.js';

/** One call's hold on a key's lock, renewed until it is released. */
export class Lease {
  readonly #visit: Visit;
  readonly #key: string;
  readonly #leaseMs: number;
  readonly #holder = randomId();
  #renewal?: NodeJS.Timeout;

  constructor(visit: Visit, key: string, leaseMs: number) {
    this.#visit = visit;
    this.#key = key;
    this.#leaseMs = leaseMs;
  }

  /** Tries once. `busy` means that somebody else holds the lock. */
  *take(): Steps<'taken' | 'busy' | 'failed'> {
    const taken = yield* this.#visit.ask('LOCK_FAILED', (store) =>
      store.lock(this.#key, this.#holder, this.#leaseMs),
    );
    if (!taken) return taken === false ? 'busy' : 'failed';
    // The timer must not keep a process alive for a run that can never finish.
    this.#renewal = setInterval(() => void perform(this.#renew()), this.#leaseMs / 4).unref();
    return 'taken';
  }

  *release(): Steps<void> {
    if (!this.#renewal) return;
    clearInterval(this.#renewal);
    yield* this.#visit.ask('LOCK_FAILED', (store) => store.unlock(this.#key, this.#holder));
  }

  #renew(): Steps<void> {
    return this.#visit.ask('LOCK_FAILED', (store) => store.renew(this.#key, this.#holder, this.#leaseMs));
  }
}
