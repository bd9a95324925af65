import { setTimeout as sleep } from 'node:timers/promises';
import type { StoredResult } from '../codec/result-record.js';
import type { Call } from './call.js';
import { Lease } from './lease.js';
import type { Outcome, ResultValues } from './result-values.js';
import { isThenable, type Steps, wait } from './steps.js';
import type { Visit } from './visit.js';

/** A waiter looks again after 2 ms, then twice as late each time, up to this. */
const MAX_POLL_MS = 50;

/** What all the flights of one cache share. */
export interface FlightContext {
  values: ResultValues;
  counts: { hits: number; misses: number; evictions: number };
  leaseMs: number | undefined;
}

/** The getting of one key's result, from the store or by a run. Calls that overlap it share its outcome. */
export class Flight {
  readonly visit: Visit;
  readonly call: Call;
  /** Set once the flight has had to wait for something. */
  outcome?: Promise<Outcome>;
  /** It must store nothing: a `delete`, `clear` or `refresh` came after its start. */
  cancelled = false;
  readonly #context: FlightContext;
  readonly #key: string;
  readonly #lease?: Lease;
  #written = false;

  constructor(context: FlightContext, visit: Visit, call: Call) {
    this.visit = visit;
    this.#context = context;
    this.#key = call.key;
    this.call = call;
    if (context.leaseMs !== undefined) this.#lease = new Lease(visit, call.key, context.leaseMs);
  }

  *get(): Steps<Outcome> {
    const stored = yield* this.visit.ask('READ_FAILED', (store) => store.read(this.#key));
    const hit = this.#hit(stored);
    if (hit) return hit;
    try {
      const awaited = this.#lease && (yield* this.#waitForTurn(this.#lease, stored));
      return awaited ?? (yield* this.#compute());
    } finally {
      if (this.#lease) yield* this.#lease.release();
    }
  }

  *refresh(): Steps<Outcome> {
    yield* this.visit.ask('WRITE_FAILED', (store) => store.cancel(this.#key));
    try {
      // Held so that others wait for this run. A refresh itself waits for nobody.
      if (this.#lease) yield* this.#lease.take();
      const outcome = yield* this.#compute();
      // The old result must not outlive a refresh that could not replace it.
      if (!this.#written && !this.cancelled)
        yield* this.visit.ask('DELETE_FAILED', (store) => store.delete(this.#key));
      return outcome;
    } finally {
      if (this.#lease) yield* this.#lease.release();
    }
  }

  #hit(stored: StoredResult | undefined): Outcome | undefined {
    const outcome = this.#context.values.unpack(this.#key, stored);
    if (outcome) this.#context.counts.hits++;
    return outcome;
  }

  #count(): Steps<void> {
    return this.visit.ask('WRITE_FAILED', (store) => store.count(this.#key));
  }

  /** Gives the result that another process stores meanwhile, or `undefined` when this one is to compute it. */
  *#waitForTurn(lease: Lease, unusable: StoredResult | undefined): Steps<Outcome | undefined> {
    for (let pollMs = 2; ; pollMs = Math.min(2 * pollMs, MAX_POLL_MS)) {
      const lock = yield* lease.take();
      if (lock === 'failed') return undefined;
      // Also with the lock in hand: its last holder may have stored the result a moment ago.
      const stored = yield* this.visit.ask('READ_FAILED', (store) => store.peek(this.#key));
      const hit = stored?.id === unusable?.id ? undefined : this.#hit(stored);
      if (hit) yield* this.#count();
      if (hit || lock === 'taken') return hit;
      unusable = stored;
      yield* wait(sleep(pollMs));
    }
  }

  *#compute(): Steps<Outcome> {
    const ticket = yield* this.visit.ask('WRITE_FAILED', (store) => store.begin());
    this.#context.counts.misses++;
    let result: StoredResult | undefined;
    try {
      const returned = this.call.run();
      const promised = isThenable(returned);
      const value = promised ? yield* wait(Promise.resolve(returned)) : returned;
      if (ticket === undefined || this.cancelled || this.call.strayed) return { value, promised };
      result = this.#context.values.pack(this.#key, { value, promised });
      if (result) yield* this.#write(result, ticket);
      return { value, promised, data: result?.data };
    } finally {
      // A write counts its call. One that stores nothing is still a call for another key, which WUNC weighs.
      if (!result && ticket !== undefined && !this.cancelled) yield* this.#count();
    }
  }

  *#write(result: StoredResult, ticket: string): Steps<void> {
    const evicted = yield* this.visit.ask('WRITE_FAILED', (store) => store.write(this.#key, result, ticket));
    this.#context.counts.evictions += evicted ?? 0;
    this.#written = evicted !== undefined;
  }
}
