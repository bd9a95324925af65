import { AsyncLocalStorage } from 'node:async_hooks';

/** The runs from within which the present code was started. */
const context = /* @__PURE__ */ new AsyncLocalStorage<Nesting[]>();
let runsUnderWay = 0;

/** Knows which runs are waiting for a call, so that the call never waits for one of them in turn. */
export class Nesting {
  readonly #cacheId: string;
  readonly #key: string;
  readonly #outer = context.getStore()?.filter((run) => run.#running) ?? [];
  /** The calls that this one, or one that its function made, is waiting for. */
  readonly #awaited: Nesting[] = [];
  #running = false;

  constructor(cacheId: string, key: string) {
    this.#cacheId = cacheId;
    this.#key = key;
  }

  /** The function has called itself for the key that it is computing, through this cache or another like it. */
  get isInOwnRun(): boolean {
    return this.#outer.some(
      (run) => run.#running && run.#key === this.#key && run.#cacheId === this.#cacheId,
    );
  }

  /** Starts the function. `leave` must follow when it has settled. */
  enter<Value>(start: () => Value): Value {
    this.#running = true;
    runsUnderWay++;
    return context.run([...this.#outer, this], start);
  }

  leave(): void {
    this.#running = false;
    // While it is enabled, older versions of Node track every promise of the process.
    if (--runsUnderWay === 0) context.disable();
  }

  /** Notes a wait for `other`, and returns what ends it. Gives `undefined` if `other` is waiting for this call. */
  waitFor(other: Nesting): (() => void) | undefined {
    const waiting = [this, ...this.#outer.filter((run) => run.#running)];
    const blockers = new Set([other]);
    for (const blocker of blockers) {
      if (waiting.includes(blocker)) return undefined;
      for (const next of blocker.#awaited) blockers.add(next);
    }
    for (const call of waiting) call.#awaited.push(other);
    return () => waiting.forEach((call) => call.#awaited.splice(call.#awaited.indexOf(other), 1));
  }
}
