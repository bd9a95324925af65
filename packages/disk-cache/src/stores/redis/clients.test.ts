import { createClientPool } from 'redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CLIENTS, PATIENCE_MS } from '../../../test/redis-clients.js';
import { RedisServer, skipRedis, startCluster } from '../../../test/redis-server.js';
import { echo, eventually, gate, spied } from '../../../test/support.js';
import { redisStore } from '../../redis.js';

async function expectToCache(cached, key) {
  await cached(key);
  const { runs } = cached;
  expect([await cached(key), cached.runs]).toEqual([key, runs]);
}

async function startServer() {
  const server = await RedisServer.start();
  onTestFinished(() => server.stop());
  return server;
}

describe.skipIf(skipRedis).each(Object.entries(CLIENTS))('%s', (name, kind) => {
  async function setUp(timeoutMs = PATIENCE_MS, clientOptions = {}) {
    const server = await startServer();
    const client = await kind.single(server.url, clientOptions);
    onTestFinished(() => kind.close(client));
    // This also loads the script.
    await expectToCache(spied(echo, { store: redisStore(client, { timeoutMs: PATIENCE_MS }) }), 'warm');
    const store = redisStore(client, { timeoutMs });
    return { server, client, open: (options = {}, fn = echo) => spied(fn, { store, ...options }) };
  }

  // Version 5 of `redis` has no such option.
  if (name !== 'redis 5') {
    test("keys start with the client's keyPrefix", async () => {
      const { server } = await setUp(PATIENCE_MS, { keyPrefix: 'app:' });
      const keys = await server.send('KEYS', '*');
      expect(keys).toEqual(Array(7).fill(expect.stringMatching(/^app:dictkit:1:/)));
    });
  }

  test('a flushed script cache goes unnoticed', async () => {
    const { open, server } = await setUp();
    const cached = open();
    await server.send('SCRIPT', 'FLUSH');
    expect([await cached('warm'), cached.runs, cached.codes]).toEqual(['warm', 0, []]);
  });

  test('a healthy server serves a burst, also from a process that stalls', async () => {
    const cached = (await setUp(1000)).open();
    await cached.delete(0);
    const pending = Array.from({ length: 3000 }, (_, i) => cached.has(i));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
    expect([new Set(await Promise.all(pending)), cached.codes]).toEqual([new Set([false]), []]);
  });

  test('calls go on while the server is down, replay nothing, and cache again when it is back', async () => {
    const { open, client, server } = await setUp();
    const { open: finish, opened } = gate<string>();
    const cached = open({ lock: true }, (key) => (key === 'slow' ? opened : key));
    const pending = cached('slow');
    await eventually(() => expect(cached.runs).toBe(1));
    await server.kill();
    await eventually(() => expect(kind.isReady(client)).toBe(false));
    finish('done');
    expect([await pending, await cached(1)]).toEqual(['done', 1]);
    expect(cached.codes).toEqual(['STORE_UNAVAILABLE', 'STORE_UNAVAILABLE']);

    await server.resume();
    await eventually(() => expect(kind.isReady(client)).toBe(true));
    expect(await server.scriptRuns()).toBe(0);
    await expectToCache(cached, 1);
  });

  test('a call gives up on a slow server after one request', async () => {
    const { open, client, server } = await setUp(50);
    const before = await server.scriptRuns();
    const cached = open({ lock: true });
    server.signal('SIGSTOP');
    expect(await Promise.all([cached(1), cached(1)])).toEqual([1, 1]);
    server.signal('SIGCONT');
    await client.ping();
    expect([cached.runs, cached.codes]).toEqual([1, ['STORE_UNAVAILABLE']]);
    expect(cached.errors[0].message).toContain('within 50 ms');
    expect(await server.scriptRuns()).toBe(before + 1);
  });

  test('calls skip a frozen server, one tries it now and then, and caching resumes', async () => {
    const { open, server } = await setUp(50);
    const [cached, other] = [open(), open({ name: 'other' })];
    const timeouts = () =>
      [...cached.errors, ...other.errors].filter(({ option }) => option === 'timeoutMs').length;
    const burst = (length) => Promise.all(Array.from({ length }, (_, i) => other(i)));
    server.signal('SIGSTOP');
    for (let key = 0; key < 10; key++) expect(await cached(key)).toBe(key);
    await burst(10);
    expect([timeouts(), other.codes]).toEqual([3, Array(10).fill('STORE_UNAVAILABLE')]);
    await eventually(() => burst(10).then(() => expect(timeouts()).toBeGreaterThan(3)));
    expect(timeouts()).toBe(4);
    // A deletion is too important to skip.
    await expect(cached.delete(1)).rejects.toMatchObject({ option: 'timeoutMs' });
    server.signal('SIGCONT');
    await eventually(() => cached.delete(1));
    await eventually(() => expectToCache(cached, 1));
  });

  test('a burst at a frozen server ends with the first timeout', async () => {
    const { open, client, server } = await setUp(50);
    const [cached, before] = [open(), await server.scriptRuns()];
    server.signal('SIGSTOP');
    await Promise.all(Array.from({ length: 1000 }, (_, i) => cached(i)));
    server.signal('SIGCONT');
    await client.ping();
    expect(cached.runs).toBe(1000);
    expect((await server.scriptRuns()) - before).toBeLessThanOrEqual(128);
  });
});

test.skipIf(skipRedis)('a pool and a cluster keep their keyPrefix too', async () => {
  const [single, nodes] = [await startServer(), await startCluster()];
  onTestFinished(async () => void (await Promise.all(nodes.map((node) => node.stop()))));
  const pool = createClientPool({ url: single.url, keyPrefix: 'pool:' });
  await pool.connect();
  onTestFinished(() => pool.destroy());
  const clients = [pool];
  for (const name of ['redis 6', 'ioredis']) {
    const cluster = await CLIENTS[name]!.cluster(nodes[0]!.url, { keyPrefix: `${name}:` });
    onTestFinished(() => CLIENTS[name]!.close(cluster));
    clients.push(cluster);
  }
  for (const client of clients) {
    await expectToCache(
      spied(echo, { store: redisStore(client, { timeoutMs: PATIENCE_MS }) }),
      Buffer.from([254]),
    );
  }
  const keys = await Promise.all([single, ...nodes].map((server) => server.send('KEYS', '*:results')));
  expect(
    keys
      .flat()
      .map((key) => key.split(':')[0])
      .sort(),
  ).toEqual(['ioredis', 'pool', 'redis 6']);
});

test.skipIf(skipRedis)('calls go on while a cluster is down, and cache again when it is back', async () => {
  const servers = await startCluster();
  onTestFinished(async () => void (await Promise.all(servers.map((server) => server.stop()))));
  const cluster = await CLIENTS['redis 6']!.cluster(servers[0]!.url);
  onTestFinished(() => cluster.destroy());
  const cached = spied(echo, { store: redisStore(cluster, { timeoutMs: 200 }) });
  for (const server of servers) await server.kill();
  expect([await cached(1), await cached(2)]).toEqual([1, 2]);
  expect(cached.codes).toEqual(['STORE_UNAVAILABLE', 'STORE_UNAVAILABLE']);
  for (const server of servers) await server.resume();
  await eventually(() => expectToCache(cached, 1));
});
