import { setTimeout as sleep } from 'node:timers/promises';
import type { FoundResult } from '../stores/store.js';
import { randomId } from '../values/random-id.js';
import type { Call } from './call.js';
import { hitFrom, lookUp } from './look-up.js';
import type { Outcome } from './result-values.js';
import { perform, type Steps, wait } from './steps.js';

/** A waiter looks again after 2 ms, then twice as late each time, up to this. */
const MAX_POLL_MS = 50;

/** One call's hold on its key's lock, renewed until it is released. */
export class Lock {
  readonly #call: Call;
  readonly #holder = randomId();
  #renewal?: NodeJS.Timeout;

  constructor(call: Call) {
    this.#call = call;
  }

  /** Tries once. `busy` means that somebody else holds the lock, and `none` that there is no lock to be had. */
  *take(): Steps<'taken' | 'busy' | 'none'> {
    const { key, store, cache } = this.#call;
    const { leaseMs } = cache.settings;
    if (leaseMs === undefined) return 'none';
    const taken = yield* store.ask('LOCK_FAILED', (store) => store.lock(key, this.#holder, leaseMs));
    if (!taken) return taken === false ? 'busy' : 'none';
    const renew = (): Steps<void> =>
      store.ask('LOCK_FAILED', (store) => store.renew(key, this.#holder, leaseMs));
    // The timer must not keep a process alive for a run that can never finish.
    this.#renewal = setInterval(() => void perform(renew()), leaseMs / 4).unref();
    return 'taken';
  }

  /** Gives the result that another process stores meanwhile, or `undefined` when this one is to compute it. */
  *waitForTurn(unusable: FoundResult | undefined): Steps<Outcome | undefined> {
    const call = this.#call;
    for (let pollMs = 2; ; pollMs = Math.min(2 * pollMs, MAX_POLL_MS)) {
      const lock = yield* this.take();
      if (lock === 'none') return undefined;
      // Also with the lock in hand: its last holder may have stored the result a moment ago.
      const found = yield* lookUp(call, 'peek');
      const hit = found?.id === unusable?.id ? undefined : hitFrom(call, found);
      if (hit) {
        call.cache.counts.hits++;
        yield* call.count();
      }
      const patienceMs = call.patienceMs();
      if (hit || lock === 'taken' || patienceMs <= 0) return hit;
      unusable = found;
      yield* wait(sleep(Math.min(pollMs, patienceMs)));
    }
  }

  *release(): Steps<void> {
    if (!this.#renewal) return;
    clearInterval(this.#renewal);
    yield* this.#call.store.ask('LOCK_FAILED', (store) => store.unlock(this.#call.key, this.#holder));
  }
}
