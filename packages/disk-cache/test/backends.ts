import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe } from 'vitest';
import { redisStore } from '../src/redis.js';
import { CLIENTS, PATIENCE_MS } from './redis-clients.js';
import { RedisServer, skipRedis, startCluster } from './redis-server.js';
import { scratch } from './support.js';

/** An empty place for results: as options, and as the source of those options for another process. */
export interface Place {
  options: object;
  source: string;
}

function files(): () => Place {
  return () => {
    const options = { targetDir: scratch() };
    return { options, source: JSON.stringify(options) };
  };
}

function redis(name: string, layout: 'single' | 'cluster'): () => Place {
  let servers: RedisServer[] = [];
  let client;
  beforeAll(async () => {
    servers = layout === 'cluster' ? await startCluster() : [await RedisServer.start()];
    client = await CLIENTS[name]![layout](servers[0]!.url);
  });
  afterAll(async () => {
    if (client) CLIENTS[name]!.close(client);
    for (const server of servers) await server.stop();
  });
  return () => {
    const settings = { prefix: randomUUID(), timeoutMs: PATIENCE_MS };
    // Other processes share the server through the `redis` package.
    const address = JSON.stringify({ url: servers[0]!.url, socket: { connectTimeout: PATIENCE_MS } });
    const source = `{ store: redisStore(await (await import('redis')).createClient(${address}).connect(), ${JSON.stringify(settings)}) }`;
    return { options: { store: redisStore(client, settings) }, source };
  };
}

/** Declares the same tests for each store: for Redis through one client, or through all, and with their clusters. */
export function describeStores(
  tests: (newPlace: () => Place, isCluster?: boolean) => void,
  { everyClient = false, cluster = false } = {},
) {
  describe('files', () => tests(files()));
  for (const name of everyClient ? Object.keys(CLIENTS) : ['redis 6']) {
    describe.skipIf(skipRedis)(name, () => tests(redis(name, 'single')));
    if (cluster)
      describe.skipIf(skipRedis)(`a cluster of ${name}`, () => tests(redis(name, 'cluster'), true));
  }
}
