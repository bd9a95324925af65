import { setImmediate as nextTurn } from 'node:timers/promises';
import type { FoundResult } from '../stores/store.js';
import type { Call } from './call.js';
import { Lock } from './lock.js';
import { lookUp, refreshFailed } from './look-up.js';
import type { Outcome } from './result-values.js';
import { runAndStore } from './run.js';
import { SharedWork } from './share.js';
import { type Steps, wait } from './steps.js';

/** The runs that `staleSeconds` leaves going after their calls have returned. A call that misses may follow one. */
export class Refreshes extends SharedWork<Outcome | undefined> {
  /** Replaces a stale result, unless a run is already doing so and has not yet taken `waitSeconds`. */
  start(call: Call, stale: FoundResult): void {
    const earlier = this.leaderOf(call);
    if (call.cancelled || call.nesting.isInOwnRun || (earlier && earlier.patienceMs() > 0)) return;
    call.patienceMs(); // Starts its time.
    void call.perform(this.#reporting(call, this.lead(call, refresh(call, stale, earlier !== undefined))));
  }

  *#reporting(call: Call, steps: Steps<unknown>): Steps<void> {
    try {
      yield* steps;
    } catch (error) {
      call.cache.settings.report(refreshFailed('staleSeconds', error));
    }
  }
}

/** Gives `undefined` if it leaves the work to another process. With `overtake`, the lock may be a stuck run's. */
function* refresh(call: Call, stale: FoundResult, overtake: boolean): Steps<Outcome | undefined> {
  // A synchronous function would hold up the call that is about to return.
  if (!stale.promised) yield* wait(nextTurn());
  const lock = new Lock(call);
  try {
    const state = yield* lock.take();
    if (state === 'busy' && !overtake) return undefined;
    // The lock's last holder may have stored a new result a moment ago.
    if (state === 'taken' && (yield* lookUp(call, 'peek'))?.id !== stale.id) return undefined;
    return yield* runAndStore(call);
  } finally {
    yield* lock.release();
  }
}
