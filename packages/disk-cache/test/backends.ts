import { randomUUID } from 'node:crypto';
import { createClient, createCluster } from 'redis';
import { afterAll, beforeAll, describe } from 'vitest';
import { redisStore } from '../src/redis.js';
import { RedisServer, skipRedis, startCluster } from './redis-server.js';
import { scratch } from './support.js';

/** An empty place for results: as options, and as the source of those options for another process. */
export interface Place {
  options: object;
  source: string;
}

/** Long enough that a busy machine is not taken for an outage. */
const timeoutMs = 150_000;

function files(): () => Place {
  return () => {
    const options = { targetDir: scratch() };
    return { options, source: JSON.stringify(options) };
  };
}

function redis(cluster: boolean): () => Place {
  let servers: RedisServer[] = [];
  let client;
  let create: string;
  beforeAll(async () => {
    servers = cluster ? await startCluster() : [await RedisServer.start()];
    const { url } = servers[0]!;
    const socket = { connectTimeout: timeoutMs };
    const settings: any = cluster ? { rootNodes: [{ url, socket }], defaults: { socket } } : { url, socket };
    client = await (cluster ? createCluster(settings) : createClient(settings)).connect();
    create = `(await import('redis')).${cluster ? 'createCluster' : 'createClient'}(${JSON.stringify(settings)})`;
  });
  afterAll(async () => {
    client?.destroy();
    for (const server of servers) await server.stop();
  });
  return () => {
    const settings = { prefix: randomUUID(), timeoutMs };
    const source = `{ store: redisStore(await ${create}.connect(), ${JSON.stringify(settings)}) }`;
    return { options: { store: redisStore(client, settings) }, source };
  };
}

/** Declares the same tests for each store. */
export function describeStores(tests: (newPlace: () => Place) => void, { cluster = false } = {}) {
  describe('files', () => tests(files()));
  describe.skipIf(skipRedis)('Redis', () => tests(redis(false)));
  if (cluster) describe.skipIf(skipRedis)('Redis Cluster', () => tests(redis(true)));
}
