import { Cluster, Redis } from 'ioredis';
import * as redis6 from 'redis';
import * as redis5 from 'redis-5';

/** Long enough that a busy machine is not taken for an outage. */
export const PATIENCE_MS = 150_000;

const socket = { connectTimeout: PATIENCE_MS, reconnectStrategy: 20 };
const ioOptions = { connectTimeout: PATIENCE_MS, retryStrategy: () => 20 };

/** `options` go to the client. It gets no `error` listener: the store must add one. */
type Connect = (url: string, options?: object) => Promise<any>;

interface ClientKind {
  single: Connect;
  cluster: Connect;
  isReady(client): boolean;
  close(client): void;
}

const nodeRedis = ({ createClient, createCluster }: any): ClientKind => ({
  single: (url, options) => createClient({ url, socket, ...options }).connect(),
  cluster: (url, options) =>
    createCluster({ rootNodes: [{ url, socket }], defaults: { socket }, ...options }).connect(),
  isReady: (client) => client.isReady,
  close: (client) => client.destroy(),
});

/** Each client that the store takes. All connect only to the `url` of a server that the test started. */
export const CLIENTS: Record<string, ClientKind> = {
  'redis 6': nodeRedis(redis6),
  'redis 5': nodeRedis(redis5),
  ioredis: {
    single: async (url, options) => new Redis(url, { ...ioOptions, ...options }),
    cluster: async (url, options) => new Cluster([url], { redisOptions: ioOptions, ...options }),
    isReady: (client) => client.status === 'ready',
    close: (client) => client.disconnect(),
  },
};
