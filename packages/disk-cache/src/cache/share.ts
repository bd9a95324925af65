import type { Call } from './call.js';
import type { Outcome } from './result-values.js';
import { type Steps, wait } from './steps.js';

type Ending = { outcome: Outcome } | { error: unknown };

interface Leader {
  call: Call;
  followers: ((ending: Ending) => void)[];
}

/** Lets calls with one key that overlap share the work of the first, which is their leader. */
export class SharedWork {
  readonly #leaders = new Map<string, Leader>();

  /** Gives the outcome of an earlier call that is still under way, or else of `work`, which later calls share. */
  *share(call: Call, work: Steps<Outcome>): Steps<Outcome> {
    for (let leader; (leader = this.#leaders.get(call.key))?.call.postponed;) {
      const { followers } = leader;
      const ending = yield* wait(new Promise<Ending>((resolve) => followers.push(resolve)));
      if (!leader.call.argumentsChanged) return yield* adopt(ending, leader.call);
    }
    return yield* this.lead(call, work);
  }

  /** Does `work`, and lets later calls share its outcome. */
  *lead(call: Call, work: Steps<Outcome>): Steps<Outcome> {
    const leader: Leader = { call, followers: [] };
    this.#leaders.set(call.key, leader);
    let ending: Ending;
    try {
      ending = { outcome: yield* work };
    } catch (error) {
      ending = { error };
    }
    if (this.#leaders.get(call.key) === leader) this.#leaders.delete(call.key);
    for (const follower of leader.followers) follower(ending);
    if ('error' in ending) throw ending.error;
    return ending.outcome;
  }

  /** The leader of a key, or of every key, goes on for its followers. It stores nothing and gains no more. */
  cancel(only?: string): void {
    for (const key of only === undefined ? this.#leaders.keys() : [only]) {
      const leader = this.#leaders.get(key);
      if (leader) leader.call.cancelled = true;
      this.#leaders.delete(key);
    }
  }
}

function* adopt(ending: Ending, leader: Call): Steps<Outcome> {
  try {
    if ('error' in ending) throw ending.error;
    leader.cache.counts.hits++;
    return leader.cache.values.copy(ending.outcome);
  } finally {
    yield* leader.count(); // The leader knows whether the store is out of reach.
  }
}
