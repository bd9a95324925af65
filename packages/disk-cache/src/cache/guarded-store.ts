import { asFailure } from '../errors/failure.js';
import type { Report } from '../errors/reporter.js';
import type { Answer, Store } from '../stores/store.js';
import { type Steps, wait } from './steps.js';

const FAILURES = {
  READ_FAILED: 'Could not read from the cache',
  WRITE_FAILED: 'Could not store the result',
  DELETE_FAILED: 'Could not delete from the cache',
  LOCK_FAILED: 'Could not use the lock',
};

/** One call's use of the store. It turns failures into reports, and leaves an unavailable store alone. */
export class GuardedStore {
  readonly #report: Report;
  #store: Store | undefined;

  /** Without a store, every request is skipped. */
  constructor(store: Store | undefined, report: Report) {
    this.#store = store;
    this.#report = report;
  }

  /** Skips every later request. */
  leave(): void {
    this.#store = undefined;
  }

  /** Gives the store's answer, or `undefined` if there is none. */
  *ask<Value>(
    code: keyof typeof FAILURES,
    request: (store: Store) => Answer<Value>,
  ): Steps<Value | undefined> {
    if (!this.#store) return undefined;
    try {
      const answer = request(this.#store);
      return answer instanceof Promise ? yield* wait(answer) : answer;
    } catch (cause) {
      const error = asFailure(code, FAILURES[code], cause);
      if (error.code === 'STORE_UNAVAILABLE') this.leave();
      this.#report(error);
      return undefined;
    }
  }
}
