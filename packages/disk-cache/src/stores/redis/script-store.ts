import { encodeRecord, type StoredResult } from '../../codec/result-record.js';
import { hashName } from '../../values/hash.js';
import { randomId } from '../../values/random-id.js';
import { checkRecord } from '../check-record.js';
import type { Store, StoreSettings, StoreSize, WriteTerms } from '../store.js';
import type { Connection } from './connection.js';
import { KEY_NAMES } from './script.js';

/** These are tried even while calls skip the server, because an old result would outlive them. */
const REMOVALS: (keyof Store)[] = ['cancel', 'delete', 'clear'];

/** Keeps one function's results in Redis. Each method is one run of the script. */
export class ScriptStore implements Store {
  readonly #connection: Connection;
  readonly #settings: StoreSettings;
  readonly #keys: string[];

  constructor(connection: Connection, prefix: string, settings: StoreSettings) {
    this.#connection = connection;
    this.#settings = settings;
    // A cluster chooses the slot by what is between the braces.
    this.#keys = KEY_NAMES.map((name) => `${prefix}:1:{${hashName(settings.name)}}:${name}`);
  }

  peek(key: string): Promise<StoredResult | undefined> {
    return this.#fetch('peek', key);
  }

  async count(key: string): Promise<void> {
    await this.#run('count', key);
  }

  read(key: string): Promise<StoredResult | undefined> {
    return this.#fetch('read', key);
  }

  async begin(): Promise<string> {
    return String(await this.#run('begin', '', randomId()));
  }

  async cancel(key: string): Promise<void> {
    await this.#run('cancel', key);
  }

  async write(key: string, result: StoredResult, { ticket }: WriteTerms): Promise<number> {
    const { name, version, ranking, maxSize, maxBytes, ttlMs, expiredPerWrite } = this.#settings;
    // The server keeps the time and the call number, by its own clock and counter.
    const record = encodeRecord({ ...result, name, key, version, time: 0, storedAt: 0 });
    const weights = `${ranking.uses} ${ranking.usedAt} ${ranking.storedAt}`;
    const limits = [maxSize, maxBytes, ttlMs, expiredPerWrite];
    return Number(await this.#run('write', key, record, ticket, version, weights, ...limits));
  }

  async delete(key: string): Promise<boolean> {
    return Number(await this.#run('delete', key)) === 1;
  }

  async clear(): Promise<void> {
    await this.#run('clear', '');
  }

  async measure(): Promise<StoreSize> {
    const [size, bytes] = (await this.#run('measure', '')) as unknown[];
    return { size: Number(size), bytes: Number(bytes) };
  }

  async lock(key: string, holder: string, leaseMs: number): Promise<boolean> {
    return Number(await this.#run('lock', key, holder, leaseMs)) === 1;
  }

  async renew(key: string, holder: string, leaseMs: number): Promise<void> {
    await this.#run('renew', key, holder, leaseMs);
  }

  async unlock(key: string, holder: string): Promise<void> {
    await this.#run('unlock', key, holder);
  }

  async #fetch(operation: 'peek' | 'read', key: string): Promise<StoredResult | undefined> {
    const reply = await this.#run(operation, key, this.#settings.ttlMs);
    return Buffer.isBuffer(reply) ? checkRecord(reply, key, this.#keys[0]!, this.#settings) : undefined;
  }

  #run(operation: keyof Store, key: string, ...rest: (string | number | Buffer)[]): Promise<unknown> {
    const args = rest.map((argument) => (typeof argument === 'number' ? String(argument) : argument));
    return this.#connection.run(this.#keys, [operation, key, ...args], REMOVALS.includes(operation));
  }
}
