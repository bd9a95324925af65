import { hash } from 'node:crypto';
import { DiskCacheError } from '../../errors/disk-cache-error.js';
import { failure, reasonOf } from '../../errors/failure.js';
import { SCRIPT } from './script.js';

/** A client, pool or cluster from the `redis` package. Described by its shape, so that the package stays optional. */
export interface DiskCacheRedisClient {
  readonly isOpen: boolean;
  sendCommand(...args: never[]): Promise<unknown>;
  on(event: 'error', listener: (error: unknown) => void): unknown;
}

/** What the store uses of such a client. */
interface Client extends DiskCacheRedisClient {
  /** A pool or cluster has none. */
  readonly isReady?: boolean;
  sendCommand(...args: unknown[]): Promise<unknown>;
  listeners(event: 'error'): unknown[];
}

type Argument = string | Buffer;

/** Asks for strings as bytes. 36 is `$`, the protocol's mark for a string. */
const AS_BYTES = { 36: Buffer };

/** Replies by which a working server refuses one request. Anything else means that it is out of reach. */
const REFUSAL = /^(ERR|OOM|NOPERM|READONLY|WRONGTYPE|MISCONF) /;

/** A client without an `error` listener ends the process when its connection drops. The calls report the outage. */
function survive(): void {}

/** Runs the script on the server, within a time limit. */
export class Connection {
  readonly #client: Client;
  readonly #timeoutMs: number;
  readonly #sha = hash('sha1', SCRIPT);

  constructor(client: DiskCacheRedisClient, timeoutMs: number) {
    this.#client = client as Client;
    this.#timeoutMs = timeoutMs;
    if (!this.#client.listeners('error').includes(survive)) client.on('error', survive);
  }

  async run(keys: string[], args: Argument[]): Promise<unknown> {
    // An offline client would queue the command, and send it long after the call has returned.
    if (this.#client.isReady === false) throw unavailable('Redis is not connected.');
    const abort = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<never>((_, reject) => {
      const giveUp = (): void => reject(unavailable(`Redis did not answer within ${this.#timeoutMs} ms.`));
      // If it was this process that was busy, the reply is waiting, and is read before an immediate runs.
      timer = setTimeout(() => setImmediate(giveUp), this.#timeoutMs);
    });
    try {
      return await Promise.race([this.#evaluate(keys, args, abort.signal), timeout]);
    } catch (error) {
      abort.abort(); // Takes the command out of the client's queue, if it is still there.
      if (error instanceof DiskCacheError || REFUSAL.test(reasonOf(error))) throw error;
      throw failure('STORE_UNAVAILABLE', 'Could not reach Redis', error);
    } finally {
      clearTimeout(timer);
    }
  }

  async #evaluate(keys: string[], args: Argument[], abortSignal: AbortSignal): Promise<unknown> {
    const send = (...start: string[]): Promise<unknown> => {
      const command = [...start, String(keys.length), ...keys, ...args];
      const options = { abortSignal, typeMapping: AS_BYTES };
      const isCluster = 'masters' in this.#client;
      return isCluster
        ? this.#client.sendCommand(keys[0], false, command, options)
        : this.#client.sendCommand(command, options);
    };
    try {
      return await send('EVALSHA', this.#sha);
    } catch (error) {
      if (!reasonOf(error).startsWith('NOSCRIPT')) throw error;
      return send('EVAL', SCRIPT);
    }
  }
}

function unavailable(message: string): DiskCacheError {
  return new DiskCacheError('STORE_UNAVAILABLE', message);
}
