const FAILURES_IN_A_ROW = 3;
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 5000;

/** Keeps requests away from a server that has stopped answering, except for one now and then that tries it. */
export class BackOff {
  #failures = 0;
  #pauseMs = FIRST_PAUSE_MS;
  #nextTry = 0;

  /** Whether a request, which may take `timeoutMs`, is to be sent. */
  admits(timeoutMs: number): boolean {
    if (this.#failures < FAILURES_IN_A_ROW) return true;
    const now = performance.now();
    if (now < this.#nextTry) return false;
    this.#pauseMs = Math.min(2 * this.#pauseMs, LONGEST_PAUSE_MS);
    this.#nextTry = now + timeoutMs + this.#pauseMs;
    return true;
  }

  noteFailure(): void {
    this.#failures++;
    this.#nextTry = performance.now() + this.#pauseMs;
  }

  reset(): void {
    this.#failures = 0;
    this.#pauseMs = FIRST_PAUSE_MS;
  }
}
