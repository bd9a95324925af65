import { createClient, createClientPool, createSentinel } from 'redis';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { RedisServer, skipRedis } from '../../../test/redis-server.js';
import { echo, spied, thrownBy } from '../../../test/support.js';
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
  return { server, client, open };
}

async function expectToCache(cached, key) {
  await cached(key);
  const { runs } = cached;
  expect([await cached(key), cached.runs]).toEqual([key, runs]);
}

describe.skipIf(skipRedis)('with a client that is not connected', () => {
  let idle: RedisServer;
  let url: string;
  beforeAll(async () => void ({ url } = idle = await RedisServer.start()));
  afterAll(() => idle.stop());

  test.each([
    [() => undefined, {}, 'client'],
    [() => ({}), {}, 'client'],
    [() => Promise.resolve(createClient({ url })), {}, 'client'],
    [
      () => createSentinel({ name: 'main', sentinelRootNodes: [{ host: '127.0.0.1', port: idle.port }] }),
      {},
      'client',
    ],
    [() => createClient({ url }), { prefix: 1 }, 'prefix'],
    [() => createClient({ url }), { prefix: 'a{}' }, 'prefix'],
    [() => createClient({ url }), { timeoutMs: 0 }, 'timeoutMs'],
    [() => createClient({ url }), { timeout: 5 }, 'timeout'],
  ])('a wrong client or option throws: %#', (client: any, options: any, named) => {
    const error = thrownBy(() => redisStore(client(), options));
    expect([error.code, error.message]).toEqual(['INVALID_OPTION', expect.stringContaining(named)]);
  });

  test.each([{ allowMutation: true }, { cacheMethod: 'CUSTOM', cacheArg: { choose() {} } }])(
    '%j does not go with a store',
    (options) => {
      const store = redisStore(createClient({ url }));
      expect(() => spied(echo, { store, ...options })).toThrow('not with a store');
    },
  );

  test('everything is a promise and calls work', async () => {
    const cached = spied(echo, { store: redisStore(createClient({ url })) });
    await expect(cached(1)).resolves.toBe(1);
    await expect(cached.has(1)).resolves.toBe(false);
    await expect(cached.stats()).resolves.toEqual({ hits: 0, misses: 1, evictions: 0, size: 0, bytes: 0 });
    expect(cached.codes).toEqual(Array(3).fill('STORE_UNAVAILABLE'));
    await expect(cached.delete(1)).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });
    await expect(cached.clear()).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });
    await expect(cached.has(echo)).rejects.toMatchObject({ code: 'INVALID_KEY' });
  });
});

describe.skipIf(skipRedis)('with a server', () => {
  test.each([false, true])('a hit is one request (lock: %s)', async (lock) => {
    const { open, server } = await setUp();
    const cached = open({ lock });
    await cached(1);
    const before = await server.scriptRuns();
    await cached(1);
    expect(await server.scriptRuns()).toBe(before + 1);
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

  test('it works over RESP2 and through a pool', async () => {
    const { open, server } = await setUp({}, { RESP: 2 });
    await expectToCache(open({ lock: true }), Buffer.from([255]));
    const pool = createClientPool({ url: server.url });
    await pool.connect();
    onTestFinished(() => pool.destroy());
    await expectToCache(spied(echo, { store: redisStore(pool, { timeoutMs: 30_000 }) }), Buffer.from([254]));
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
});
