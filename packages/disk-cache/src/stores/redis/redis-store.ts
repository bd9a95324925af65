import { checkOptions, MAX_DELAY_MS, POSITIVE, type Rule } from '../../errors/check-options.js';
import { wrongOption } from '../../errors/failure.js';
import { randomId } from '../../values/random-id.js';
import type { DiskCacheStore, StoreFactory } from '../store.js';
import { adaptClient, type DiskCacheIoredisClient, type DiskCacheRedisClient } from './clients.js';
import { Connection } from './connection.js';
import { ScriptStore } from './script-store.js';

export interface RedisStoreOptions {
  /** The start of every key. Caches with different prefixes share nothing. Default: `'dictkit'`. */
  prefix?: string;
  /** How long a request may take before the call goes on without Redis. Default: 1,000. */
  timeoutMs?: number;
}

const CLIENTS =
  'what createClient, createClientPool or createCluster of redis 5 or 6 returns, or a Redis or Cluster of ioredis';

const RULES: Record<keyof RedisStoreOptions, Rule> = {
  // Empty braces would scatter a function's keys over the slots of a cluster.
  prefix: ['a string without {}', (value) => typeof value === 'string' && !value.includes('{}')],
  timeoutMs: POSITIVE,
};

const clientIds = /* @__PURE__ */ new WeakMap<object, string>();

function idOf(client: object): string {
  if (!clientIds.has(client)) clientIds.set(client, randomId());
  return clientIds.get(client)!;
}

/**
 * Makes a `store` that keeps results in Redis, for several machines to share. The client stays yours to connect
 * and close. Any number of functions may use one store.
 *
 * @example
 * const store = redisStore(await createClient().connect(), { prefix: 'maps' });
 * const shared = diskCache(geocode, { store });
 * await shared('Tromsø'); // [69.65, 18.96]
 */
export function redisStore(
  client: DiskCacheRedisClient | DiskCacheIoredisClient,
  options: RedisStoreOptions = {},
): DiskCacheStore {
  const adapted = adaptClient(client);
  if (!adapted) throw wrongOption('The client of redisStore', CLIENTS, client);
  checkOptions('The options of redisStore', options, RULES);
  const { prefix = 'dictkit', timeoutMs = 1000 } = options;
  const connect = (): Connection => new Connection(adapted, Math.min(timeoutMs, MAX_DELAY_MS));
  // In a cluster each function lives on one node, which may fail by itself.
  const shared = adapted.isCluster ? undefined : connect();
  const store: StoreFactory = {
    kind: 'dictkit.store',
    place: `${idOf(client)} ${prefix}`,
    open: (settings) => new ScriptStore(shared ?? connect(), prefix, settings),
  };
  return store;
}
