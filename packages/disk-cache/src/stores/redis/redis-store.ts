import { checkOption, checkOptions, MAX_DELAY_MS, POSITIVE, type Rule } from '../../errors/check-options.js';
import type { DiskCacheStore, StoreFactory } from '../store.js';
import { Connection, type DiskCacheRedisClient } from './connection.js';
import { ScriptStore } from './script-store.js';

export interface RedisStoreOptions {
  /** The start of every key. Caches with different prefixes share nothing. Default: `'dictkit'`. */
  prefix?: string;
  /** How long a request may take before the call goes on without Redis. Default: 1,000. */
  timeoutMs?: number;
}

const CLIENT: Rule = [
  'what createClient, createClientPool or createCluster of the redis package returns',
  (value) => {
    const client = Object(value);
    const isSentinel = 'getSentinelNode' in client;
    return 'isOpen' in client && typeof client.sendCommand === 'function' && !isSentinel;
  },
];

const RULES: Record<keyof RedisStoreOptions, Rule> = {
  // Empty braces would scatter a function's keys over the slots of a cluster.
  prefix: ['a string without {}', (value) => typeof value === 'string' && !value.includes('{}')],
  timeoutMs: POSITIVE,
};

/**
 * Makes a `store` that keeps results in Redis, for several machines to share. The client stays yours to connect
 * and close. Any number of functions may use one store.
 *
 * @example
 * const store = redisStore(await createClient().connect(), { prefix: 'maps' });
 * const shared = diskCache(geocode, { store });
 * await shared('Tromsø'); // [69.65, 18.96]
 */
export function redisStore(client: DiskCacheRedisClient, options: RedisStoreOptions = {}): DiskCacheStore {
  checkOption('The client of redisStore', client, CLIENT);
  checkOptions('The options of redisStore', options, RULES);
  const { prefix = 'dictkit', timeoutMs = 1000 } = options;
  const connection = new Connection(client, Math.min(timeoutMs, MAX_DELAY_MS));
  const store: StoreFactory = {
    kind: 'dictkit.store',
    open: (settings) => new ScriptStore(connection, prefix, settings),
  };
  return store;
}
