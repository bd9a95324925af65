import { hash } from 'node:crypto';
import { DiskCacheError } from '../../errors/disk-cache-error.js';
import { asFailure, reasonOf } from '../../errors/failure.js';
import { BackOff } from './back-off.js';
import type { Argument, Client } from './clients.js';
import { SCRIPT } from './script.js';

/** Replies by which a working server refuses one request. Anything else means that it is out of reach. */
const REFUSAL = /^(ERR|OOM|NOPERM|READONLY|WRONGTYPE|MISCONF) /;

/** The rest of a burst waits here for its turn. In the client's own queue, its time would be running. */
const MAX_IN_FLIGHT = 128;

/** A time limit is counted in this many ticks, so that a stall of this process costs a request only one. */
const TICKS = 4;

/** Runs the script on one server, within a time limit. */
export class Connection {
  readonly #client: Client;
  readonly #timeoutMs: number;
  readonly #sha = hash('sha1', SCRIPT);
  readonly #backOff = new BackOff();
  readonly #queue: { resolve(): void; reject(error: unknown): void }[] = [];
  #inFlight = 0;

  constructor(client: Client, timeoutMs: number) {
    this.#client = client;
    this.#timeoutMs = timeoutMs;
  }

  /** With `insist`, it tries even a server that has not been answering. */
  async run(keys: string[], args: Argument[], insist: boolean): Promise<unknown> {
    if (this.#client.isOffline()) {
      this.#backOff.reset(); // A new connection deserves a try.
      throw unavailable('Redis is not connected.');
    }
    if (!insist && !this.#backOff.admits(this.#timeoutMs)) {
      throw unavailable('Redis has not been answering, so the call went on without it.');
    }
    if (this.#inFlight < MAX_IN_FLIGHT) this.#inFlight++;
    else await new Promise<void>((resolve, reject) => this.#queue.push({ resolve, reject }));
    try {
      const reply = await this.#inTime((signal) => this.#evaluate(keys, args, signal));
      this.#backOff.reset();
      return reply;
    } catch (error) {
      throw this.#noteFailure(error);
    } finally {
      const next = this.#queue.shift();
      if (next) next.resolve();
      else this.#inFlight--;
    }
  }

  /** Gives the error to throw. */
  #noteFailure(cause: unknown): unknown {
    if (REFUSAL.test(reasonOf(cause))) {
      this.#backOff.reset();
      return cause;
    }
    const error = asFailure('STORE_UNAVAILABLE', 'Could not reach Redis', cause);
    this.#backOff.noteFailure();
    for (const waiting of this.#queue.splice(0)) waiting.reject(error);
    return error;
  }

  #inTime(request: (signal: AbortSignal) => Promise<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const abort = new AbortController();
      const giveUp = (): void => {
        const message = `Redis did not answer within ${this.#timeoutMs} ms.`;
        reject(new DiskCacheError('STORE_UNAVAILABLE', message, { option: 'timeoutMs' }));
        abort.abort(); // Takes the command out of the client's queue, if it is still there.
      };
      let ticks = 0;
      const timer = setInterval(
        () => {
          if (++ticks < TICKS) return;
          clearInterval(timer);
          setImmediate(giveUp); // A reply that has already arrived is read first.
        },
        Math.ceil(this.#timeoutMs / TICKS),
      );
      void request(abort.signal)
        .then(resolve, reject)
        .finally(() => clearInterval(timer));
    });
  }

  async #evaluate(keys: string[], args: Argument[], signal: AbortSignal): Promise<unknown> {
    try {
      return await this.#client.send('evalsha', this.#sha, keys, args, signal);
    } catch (error) {
      if (signal.aborted || !reasonOf(error).startsWith('NOSCRIPT')) throw error;
      return this.#client.send('eval', SCRIPT, keys, args, signal);
    }
  }
}

function unavailable(message: string): DiskCacheError {
  return new DiskCacheError('STORE_UNAVAILABLE', message);
}
