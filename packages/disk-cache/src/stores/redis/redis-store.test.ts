import { createClient, createClientPool, createCluster, createSentinel } from 'redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { RedisServer, skipRedis, startCluster } from '../../../test/redis-server.js';
import { echo, eventually, gate, spied, thrownBy } from '../../../test/support.js';
import { redisStore } from '../../redis.js';

async function setUp(storeOptions = {}, clientOptions = {}) {
  const server = await RedisServer.start();
  onTestFinished(() => server.stop());
  // It has no `error` listener, so an outage would end this process if the store did not add one.
  const client = createClient({ url: server.url, socket: { reconnectStrategy: 20 }, ...clientOptions });
  await client.connect();
  onTestFinished(() => client.destroy());
  const store = redisStore(client, { timeoutMs: 30_000, ...storeOptions });
  const open = (options = {}, fn = echo) => spied(fn, { store, ...options });

  /** The number of scripts that the server has been asked to run. */
  async function requests() {
    const stats = await client.info('commandstats');
    return [...stats.matchAll(/cmdstat_eval\w*:calls=(\d+)/g)].reduce((sum, [, calls]) => sum + +calls!, 0);
  }
  return { server, client, open, requests };
}

async function expectToCache(cached, key) {
  await cached(key);
  const { runs } = cached;
  expect([await cached(key), cached.runs]).toEqual([key, runs]);
}

test.each([
  [undefined, {}, 'client'],
  [{}, {}, 'client'],
  [Promise.resolve(createClient()), {}, 'client'],
  [createSentinel({ name: 'main', sentinelRootNodes: [] }), {}, 'client'],
  [createClient(), { prefix: 1 }, 'prefix'],
  [createClient(), { prefix: 'a{}' }, 'prefix'],
  [createClient(), { timeoutMs: 0 }, 'timeoutMs'],
  [createClient(), { timeout: 5 }, 'timeout'],
])('a wrong client or option throws: %#', (client: any, options: any, named) => {
  const error = thrownBy(() => redisStore(client, options));
  expect([error.code, error.message]).toEqual(['INVALID_OPTION', expect.stringContaining(named)]);
});

test.each([{ allowMutation: true }, { cacheMethod: 'CUSTOM', cacheArg: { choose() {} } }])(
  '%j does not go with a store',
  (options) => {
    const store = redisStore(createClient());
    expect(() => spied(echo, { store, ...options })).toThrow('not with a store');
  },
);

test('with a client that was never connected, everything is a promise and calls work', async () => {
  const cached = spied(echo, { store: redisStore(createClient()) });
  await expect(cached(1)).resolves.toBe(1);
  await expect(cached.has(1)).resolves.toBe(false);
  await expect(cached.stats()).resolves.toEqual({ hits: 0, misses: 1, evictions: 0, size: 0, bytes: 0 });
  expect(cached.codes).toEqual(Array(3).fill('STORE_UNAVAILABLE'));
  await expect(cached.delete(1)).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });
  await expect(cached.clear()).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });
  await expect(cached.has(echo)).rejects.toMatchObject({ code: 'INVALID_KEY' });
});

describe.skipIf(skipRedis)('with a server', () => {
  test.each([false, true])('a hit is one request (lock: %s)', async (lock) => {
    const { open, requests } = await setUp();
    const cached = open({ lock });
    await cached(1);
    const before = await requests();
    await cached(1);
    expect(await requests()).toBe(before + 1);
  });

  test('keys have the prefix and one hash tag, show no argument, and go with clear', async () => {
    const { open, client } = await setUp({ prefix: 'app' });
    await client.set('app:mine', 'stays');
    const cached = open({ lock: true }, () => 1);
    await cached('secret');
    const keys = (await client.keys('*')).filter((key) => key !== 'app:mine');
    const names = keys.map((key) => key.replace('app:1:{38fc6472e03ee504e7264c4f3290cf95}:', '')).sort();
    expect(names).toEqual(['entries', 'ranks', 'results', 'state', 'tickets', 'times', 'versions']);
    const [results] = await client.keys('*:results');
    expect(JSON.stringify(await client.hGetAll(results!))).not.toContain('secret');
    await cached.clear();
    expect(await client.keys('*')).toEqual(['app:mine']);
  });

  test('it works over RESP3 and through a pool', async () => {
    const { open, server } = await setUp({}, { RESP: 3 });
    await expectToCache(open({ lock: true }), Buffer.from([255]));
    const pool = createClientPool({ url: server.url });
    await pool.connect();
    onTestFinished(() => pool.destroy());
    await expectToCache(spied(echo, { store: redisStore(pool, { timeoutMs: 30_000 }) }), Buffer.from([254]));
  });

  test('a flushed script cache goes unnoticed', async () => {
    const { open, client } = await setUp();
    const cached = open();
    await cached(1);
    await client.scriptFlush();
    expect([await cached(1), cached.runs, cached.codes]).toEqual([1, 1, []]);
  });

  test('whichever key the server evicts, results stay right and limits hold', async () => {
    const { open, client } = await setUp();
    const cached = open({ maxSize: 3 });
    for (const name of ['results', 'entries', 'ranks', 'times', 'versions', 'state', 'tickets']) {
      for (const key of [1, 2, 3]) await cached(key);
      expect(await client.del(await client.keys(`*:${name}`))).toBe(1);
      for (const key of [3, 4, 5, 6, 7]) await expectToCache(cached, key);
      const stored = await client.hVals((await client.keys('*:results'))[0]!);
      expect([stored.length, await cached.stats()]).toMatchObject([3, { size: 3, bytes: 3 * 90 }]);
    }
    expect(cached.codes).toEqual([]);
  });

  test('a server under real memory pressure gives right results', async () => {
    const { open, client } = await setUp();
    await client.configSet({ maxmemory: '3mb', 'maxmemory-policy': 'allkeys-lru' });
    const big = (key) => String(key).padEnd(100_000, '.');
    const cached = open({ maxSize: 1000 }, big);
    for (let i = 0; i < 80; i++) expect((await cached(i % 40)) === big(i % 40)).toBe(true);
    expect(await client.info('stats')).not.toContain('evicted_keys:0');
    await expectToCache(open(), 'small');
  });

  test('a full server still serves hits, deletes and clears', async () => {
    const { open, client } = await setUp();
    const cached = open();
    await cached(1);
    await client.configSet({ maxmemory: '1' });
    expect([await cached(1), cached.runs, await cached(2), cached.codes]).toEqual([
      1,
      1,
      2,
      ['WRITE_FAILED'],
    ]);
    expect(await cached.delete(1)).toBe(true);
    await cached.clear();
    expect(await client.keys('*')).toEqual([]);
  });

  test('an altered result is a miss, and is replaced', async () => {
    const { open, client } = await setUp();
    const cached = open();
    await cached(1);
    const [results] = await client.keys('*:results');
    await client.hSet(results!, (await client.hKeys(results!))[0]!, 'altered');
    await expectToCache(cached, 1);
    expect([cached.runs, cached.codes]).toEqual([2, ['CORRUPT_RESULT']]);
  });

  test('calls go on while the server is down, replay nothing, and cache again when it is back', async () => {
    const { open, client, server, requests } = await setUp();
    const { open: finish, opened } = gate<string>();
    const cached = open({ lock: true }, (key) => (key === 'slow' ? opened : key));
    const pending = cached('slow');
    await eventually(() => expect(cached.runs).toBe(1));
    await server.kill();
    finish('done');
    expect([await pending, await cached(1)]).toEqual(['done', 1]);
    expect(cached.codes).toEqual(['STORE_UNAVAILABLE', 'STORE_UNAVAILABLE']);

    await eventually(() => expect(client.isReady).toBe(false));
    await server.resume();
    await eventually(() => expect(client.isReady).toBe(true));
    expect(await requests()).toBeLessThanOrEqual(1); // the one that may have been on its way out
    await expectToCache(cached, 1);
  });

  test('calls go on while a cluster is down, and cache again when it is back', async () => {
    const servers = await startCluster();
    onTestFinished(async () => void (await Promise.all(servers.map((server) => server.stop()))));
    const defaults = { socket: { reconnectStrategy: 20 } };
    const cluster = await createCluster({ rootNodes: [{ url: servers[0]!.url }], defaults }).connect();
    onTestFinished(() => cluster.destroy());
    const cached = spied(echo, { store: redisStore(cluster, { timeoutMs: 200 }) });
    for (const server of servers) await server.kill();
    expect([await cached(1), await cached(2)]).toEqual([1, 2]);
    expect(cached.codes).toEqual(['STORE_UNAVAILABLE', 'STORE_UNAVAILABLE']);
    for (const server of servers) await server.resume();
    await eventually(() => expectToCache(cached, 1));
  });

  test('a call gives up on a slow server after one request', async () => {
    const { open, client, server, requests } = await setUp();
    await open()('warm');
    const before = await requests();
    const cached = spied(echo, { store: redisStore(client, { timeoutMs: 50 }), lock: true });
    server.signal('SIGSTOP');
    expect(await Promise.all([cached(1), cached(1)])).toEqual([1, 1]);
    server.signal('SIGCONT');
    expect([cached.runs, cached.codes]).toEqual([1, ['STORE_UNAVAILABLE']]);
    expect(cached.errors[0].message).toContain('within 50 ms');
    expect(await requests()).toBe(before + 1);
  });
});
