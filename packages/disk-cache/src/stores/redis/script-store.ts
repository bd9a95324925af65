import { encodeRecord } from '../../codec/result-record.js';
import { hashName } from '../../values/hash.js';
import { randomId } from '../../values/random-id.js';
import { checkRecord, withAge } from '../check-record.js';
import type {
  FoundResult,
  NewResult,
  Store,
  StoreSettings,
  StoreSize,
  WriteTerms,
  Written,
} from '../store.js';
import type { Connection } from './connection.js';
import { KEY_NAMES } from './script.js';

/** These are tried even while calls skip the server, because an old result would outlive them. */
const REMOVALS: (keyof Store)[] = ['cancel', 'delete', 'clear'];

const MAX_REMEMBERED = 10_000;

/** Keeps one function's results in Redis. Each method is one run of the script. */
export class ScriptStore implements Store {
  readonly #connection: Connection;
  readonly #settings: StoreSettings;
  readonly #keys: string[];
  /** Until when each result that this process stored is a hit. The server keeps no record of what it evicted. */
  readonly #written = new Map<string, number>();

  constructor(connection: Connection, prefix: string, settings: StoreSettings) {
    this.#connection = connection;
    this.#settings = settings;
    // A cluster chooses the slot by what is between the braces.
    this.#keys = KEY_NAMES.map((name) => `${prefix}:1:{${hashName(settings.name)}}:${name}`);
  }

  peek(key: string): Promise<FoundResult | undefined> {
    return this.#fetch('peek', key);
  }

  async count(key: string): Promise<void> {
    await this.#run('count', key);
  }

  read(key: string): Promise<FoundResult | undefined> {
    return this.#fetch('read', key);
  }

  async begin(): Promise<string> {
    return String(await this.#run('begin', '', randomId()));
  }

  async cancel(key: string): Promise<void> {
    await this.#run('cancel', key);
  }

  async write(key: string, result: NewResult, { ticket }: WriteTerms): Promise<Written> {
    const { name, version, ranking, maxSize, maxBytes, keepMs, expiredPerWrite } = this.#settings;
    // The server keeps the time and the call number, by its own clock and counter.
    const record = encodeRecord({ ...result, name, key, version, time: 0, storedAt: 0 });
    const weights = `${ranking.uses} ${ranking.usedAt} ${ranking.storedAt}`;
    const limits = [maxSize, maxBytes, keepMs, expiredPerWrite];
    const evicted = Number(
      await this.#run('write', key, record, ticket, version, weights, result.grantedMs, ...limits),
    );
    return { evicted, repeat: this.#settings.sizeIsDefault && this.#noteWrite(key, result) };
  }

  async delete(key: string): Promise<boolean> {
    this.#written.delete(key);
    return Number(await this.#run('delete', key)) === 1;
  }

  async clear(): Promise<void> {
    this.#written.clear();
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

  async #fetch(operation: 'peek' | 'read', key: string): Promise<FoundResult | undefined> {
    const reply = await this.#run(operation, key, this.#settings.hitMs);
    if (!Array.isArray(reply)) return undefined;
    const record = checkRecord(reply[0], key, this.#keys[0]!, this.#settings);
    return record && withAge(record, Number(reply[1]));
  }

  /** Says whether this process has stored the result before, and it would still be a hit. */
  #noteWrite(key: string, { grantedMs }: NewResult): boolean {
    const now = performance.now();
    const repeat = now < (this.#written.get(key) ?? 0);
    if (this.#written.size >= MAX_REMEMBERED) this.#written.clear();
    this.#written.set(key, now + grantedMs + this.#settings.hitMs);
    return repeat;
  }

  #run(operation: keyof Store, key: string, ...rest: (string | number | Buffer)[]): Promise<unknown> {
    const args = rest.map((argument) => (typeof argument === 'number' ? String(argument) : argument));
    return this.#connection.run(this.#keys, [operation, key, ...args], REMOVALS.includes(operation));
  }
}
