import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { CLIENTS, PATIENCE_MS } from '../../../test/redis-clients.js';
import { RedisServer, skipRedis } from '../../../test/redis-server.js';
import { echo, spied } from '../../../test/support.js';
import { VERSION_1 } from '../../../test/version-1-calls.js';
import { redisStore } from '../../redis.js';

// The fixture was written by dictkit 0.1.0. If these tests fail, users lose their caches: do not write it again.
const fixture = JSON.parse(
  readFileSync(new URL('../../../test/fixtures/version-1-redis.json', import.meta.url), 'utf8'),
);

describe.skipIf(skipRedis).each(Object.entries(CLIENTS))('%s', (_, kind) => {
  let server: RedisServer;
  let client;
  const open = (fn, options) =>
    spied(fn, { store: redisStore(client, { timeoutMs: PATIENCE_MS }), ...options });

  beforeAll(async () => {
    server = await RedisServer.start();
    client = await kind.single(server.url);
  });
  afterAll(async () => {
    kind.close(client);
    await server.stop();
  });
  beforeEach(async () => {
    await server.send('FLUSHALL');
    for (const [key, { hash, base64Hash, sortedSet }] of Object.entries<any>(fixture)) {
      const pairs = Object.entries<any>(hash ?? base64Hash ?? sortedSet);
      if (sortedSet) await server.send('ZADD', key, ...pairs.flatMap(([member, score]) => [score, member]));
      else
        await server.send(
          'HSET',
          key,
          ...pairs.flatMap(([field, text]) => [field, hash ? text : Buffer.from(text, 'base64')]),
        );
    }
  });

  test.each(VERSION_1)('a version-1 cache still hits: %o', async (options, calls) => {
    const cached = open(expect.unreachable, options);
    for (const [args, result] of calls) expect(await cached(...args)).toStrictEqual(await result);
    expect(cached.errors).toEqual([]);
  });

  test('its usage is still understood', async () => {
    // The oldest result, for no arguments, is the only one that was used twice.
    const cached = open(echo, { name: 'values', maxSize: 2 });
    await cached('new');
    expect([await cached.has(), (await cached.stats()).size]).toEqual([true, 2]);
  });
});
