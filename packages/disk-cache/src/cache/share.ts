import { MAX_DELAY_MS } from '../errors/check-options.js';
import { isReadOnce } from '../values/parts.js';
import type { Call } from './call.js';
import type { Outcome } from './result-values.js';
import { type Steps, wait } from './steps.js';

type Ending<Result = Outcome> = { outcome: Result } | { error: unknown };

/** `retry`: the leader's ending was its own affair. `alone`: each follower needs a run of its own. */
type Verdict = Ending | 'retry' | 'alone';

interface Leader {
  call: Call;
  followers: ((verdict: Verdict) => void)[];
}

/** A function that aborts every time would otherwise have its callers wait for each other, one by one. */
const MAX_LEADERS_TO_FOLLOW = 3;

/** Lets calls with one key that overlap share the work of the first, which is their leader. */
export class SharedWork<Result extends Outcome | undefined = Outcome> {
  readonly #leaders = new Map<string, Leader>();

  /** The call that is under way for the same key and the same state of its files. */
  leaderOf(call: Call): Call | undefined {
    const leader = this.#leaders.get(call.key)?.call;
    return leader?.postponed && leader.files === call.files ? leader : undefined;
  }

  /** Gives the outcome of an earlier call that is under way, or `undefined` if this one must do its own work. */
  *follow(call: Call): Steps<Outcome | undefined> {
    for (let followed = 1; this.leaderOf(call); followed++) {
      const leader = this.#leaders.get(call.key)!;
      const verdict = yield* waitFor(leader, call);
      if (typeof verdict === 'object') return yield* adopt(verdict, leader.call);
      if (verdict === 'retry' && followed < MAX_LEADERS_TO_FOLLOW) continue;
      call.stopWaiting();
      return undefined;
    }
    return undefined;
  }

  /** Does `work`, and lets later calls share its outcome. They no longer wait for an earlier leader. */
  *lead(call: Call, work: Steps<Result>): Steps<Result> {
    const leader: Leader = { call, followers: [] };
    // Others are still to get the result of the outer run.
    if (!call.nesting.isInOwnRun) this.#leaders.set(call.key, leader);
    let ending: Ending<Result>;
    try {
      ending = { outcome: yield* work };
    } catch (error) {
      ending = { error };
    }
    if (this.#leaders.get(call.key) === leader) this.#leaders.delete(call.key);
    if (leader.followers.length > 0) {
      const verdict = judge(ending, call);
      for (const follower of leader.followers) follower(verdict);
    }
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

function* waitFor(leader: Leader, call: Call): Steps<Verdict> {
  const patienceMs = call.patienceMs();
  const endWait = patienceMs > 0 && call.nesting.waitFor(leader.call.nesting);
  if (!endWait) return 'alone';
  let timer: NodeJS.Timeout | undefined;
  const verdict = yield* wait(
    new Promise<Verdict>((resolve) => {
      leader.followers.push(resolve);
      if (patienceMs <= MAX_DELAY_MS) timer = setTimeout(resolve, patienceMs, 'alone');
    }),
  );
  clearTimeout(timer);
  endWait();
  return verdict;
}

function judge(ending: Ending<Outcome | undefined>, leader: Call): Verdict {
  if (leader.argumentsChanged) return 'retry';
  if ('error' in ending) return leader.wasAborted(ending.error) ? 'retry' : ending;
  const { outcome } = ending;
  if (!outcome) return 'retry';
  return !outcome.data && isReadOnce(outcome.value) ? 'alone' : { outcome };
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
