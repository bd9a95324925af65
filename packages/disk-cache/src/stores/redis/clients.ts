// The clients are described by their shapes, so that neither package is ever imported.

/** A client, pool or cluster from the `redis` package, version 5 or 6. */
export interface DiskCacheRedisClient {
  readonly isOpen: boolean;
  sendCommand(...args: never[]): Promise<unknown>;
  on(event: 'error', listener: (error: unknown) => void): unknown;
}

/** A `Redis` or `Cluster` from the `ioredis` package. */
export interface DiskCacheIoredisClient {
  readonly status: string;
  callBuffer(...args: never[]): unknown;
  on(event: 'error', listener: (error: unknown) => void): unknown;
}

export type Argument = string | Buffer;

/** What the store needs of either kind. */
export interface Client {
  readonly isCluster: boolean;
  /** The client would queue a command, and send it long after the call has returned. */
  isOffline(): boolean;
  /** Puts the client's `keyPrefix` before the keys, and gives the strings of the reply as bytes. */
  send(
    command: 'eval' | 'evalsha',
    script: string,
    keys: string[],
    args: Argument[],
    signal: AbortSignal,
  ): Promise<unknown>;
}

interface NodeRedis extends DiskCacheRedisClient {
  /** A pool has none. */
  readonly isReady?: boolean;
  /** The only place where a client, a pool and a cluster all show their `keyPrefix`. */
  readonly _keyPrefix?: Argument;
  sendCommand(...args: unknown[]): Promise<unknown>;
}

type Ioredis = DiskCacheIoredisClient & { isCluster: boolean } & Record<
    'evalBuffer' | 'evalshaBuffer',
    (...args: (Argument | number)[]) => Promise<unknown>
  >;

/** Asks for strings as bytes. 36 is `$`, the protocol's mark for a string. */
const AS_BYTES = { 36: Buffer };

/** A client without an `error` listener ends the process when its connection drops. The calls report the outage. */
function survive(): void {}

/** Gives `undefined` for anything but a client that the store works with. */
export function adaptClient(given: unknown): Client | undefined {
  const client = Object(given);
  const isIoredis = typeof client.evalshaBuffer === 'function' && 'status' in client;
  const isNodeRedis = typeof client.sendCommand === 'function' && 'isOpen' in client;
  const isSentinelOrVersion4 = 'getSentinelNode' in client || 'executeIsolated' in client;
  if (!isIoredis && (!isNodeRedis || isSentinelOrVersion4)) return undefined;
  if (!client.listeners('error').includes(survive)) client.on('error', survive);
  return isIoredis ? adaptIoredis(client) : adaptNodeRedis(client);
}

function adaptNodeRedis(client: NodeRedis): Client {
  const isCluster = 'masters' in client;
  const prefix = client._keyPrefix && Buffer.from(client._keyPrefix);
  return {
    isCluster,
    isOffline: () => client.isReady === false,
    send(name, script, bareKeys, args, abortSignal) {
      // `sendCommand` takes a command as it is, without the prefix.
      const keys = prefix ? bareKeys.map((key) => Buffer.concat([prefix, Buffer.from(key)])) : bareKeys;
      const command = [name.toUpperCase(), script, String(keys.length), ...keys, ...args];
      const options = { abortSignal, typeMapping: AS_BYTES };
      return isCluster
        ? client.sendCommand(keys[0], false, command, options)
        : client.sendCommand(command, options);
    },
  };
}

function adaptIoredis(client: Ioredis): Client {
  return {
    isCluster: client.isCluster,
    // Nobody awaits this client's first connection, so a request may wait for one that is being made.
    isOffline: () => !['ready', 'wait', 'connecting', 'connect'].includes(client.status),
    send: (name, script, keys, args) => client[`${name}Buffer`](script, keys.length, ...keys, ...args),
  };
}
