import { setTimeout as sleep } from 'node:timers/promises';
import type { StoredResult } from '../codec/result-record.js';
import { randomId } from '../values/random-id.js';
import type { Call } from './call.js';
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
  *waitForTurn(unusable: StoredResult | undefined): Steps<Outcome | undefined> {
    const { key, store, cache } = this.#call;
    for (let pollMs = 2; ; pollMs = Math.min(2 * pollMs, MAX_POLL_MS)) {
      const lock = yield* this.take();
      if (lock === 'none') return undefined;
      // Also with the lock in hand: its last holder may have stored the result a moment ago.
      const stored = yield* store.ask('READ_FAILED', (store) => store.peek(key));
      const hit = stored?.id === unusable?.id ? undefined : cache.values.unpack(key, stored);
      if (hit) cache.counts.hits++;
      if (hit) yield* this.#call.count();
      if (hit || lock === 'taken') return hit;
      unusable = stored;
      yield* wait(sleep(pollMs));
    }
  }

  *release(): Steps<void> {
    if (!this.#renewal) return;
    clearInterval(this.#renewal);
    yield* this.#call.store.ask('LOCK_FAILED', (store) => store.unlock(this.#call.key, this.#holder));
  }
}
