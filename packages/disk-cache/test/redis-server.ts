import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@dictkit/config/free-port';
import { createClient } from 'redis';
import { eventually } from './support.js';

/** With DICTKIT_REQUIRE_REDIS=1 the tests run regardless, and fail if there is no server to start. */
export const skipRedis =
  process.env.DICTKIT_REQUIRE_REDIS !== '1' && spawnSync('redis-server', ['--version']).error !== undefined;
if (skipRedis) process.stderr.write('Skipping the Redis tests: redis-server is not installed.\n');

/** A real server on a free loopback port. */
export class RedisServer {
  readonly #dir = mkdtempSync(join(tmpdir(), 'dictkit-redis-'));
  #settings: (string | number)[] = [];
  #process?: ChildProcess;
  port = 0;
  busPort = 0;

  get url() {
    return `redis://127.0.0.1:${this.port}`;
  }

  static async start({ cluster = false } = {}) {
    const server = new RedisServer();
    // Another test may take a free port before the server does.
    for (let triesLeft = 3; ; triesLeft--) {
      server.port = await freePort();
      if (cluster) {
        server.busPort = await freePort();
        server.#settings = ['--cluster-enabled', 'yes', '--cluster-port', server.busPort];
        server.#settings.push('--cluster-announce-ip', '127.0.0.1');
      }
      try {
        await server.resume();
        return server;
      } catch (error) {
        if (triesLeft === 0) throw error;
      }
    }
  }

  /** Starts the server, empty, on its port. */
  async resume() {
    const settings = ['--bind', '127.0.0.1', '--port', this.port, '--save', '', ...this.#settings];
    const server = (this.#process = spawn('redis-server', settings.map(String), { cwd: this.#dir }));
    let log = '';
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => (log += text).includes('Ready to accept') && resolve(undefined));
      server.on('error', reject).on('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
  }

  signal(signal: NodeJS.Signals) {
    this.#process!.kill(signal);
  }

  async kill() {
    if (this.#process!.kill('SIGKILL')) await once(this.#process!, 'exit');
  }

  async stop() {
    await this.kill();
    rmSync(this.#dir, { recursive: true, force: true });
  }

  /** The number of scripts that the server has been asked to run. */
  async scriptRuns() {
    const stats: string = await this.send('INFO', 'commandstats');
    return [...stats.matchAll(/cmdstat_eval\w*:calls=(\d+)/g)].reduce((sum, [, calls]) => sum + +calls!, 0);
  }

  /** Sends one command over a connection of its own. */
  async send(...command: (string | number | Buffer)[]): Promise<any> {
    const client = await createClient({ url: this.url, RESP: 2 }).connect();
    try {
      return await client.sendCommand(
        command.map((part) => (typeof part === 'number' ? String(part) : part)),
      );
    } finally {
      client.destroy();
    }
  }
}

/** Two servers in cluster mode, with half of the slots each. */
export async function startCluster() {
  const first = await RedisServer.start({ cluster: true });
  const second = await RedisServer.start({ cluster: true });
  await first.send('CLUSTER', 'ADDSLOTSRANGE', 0, 8191);
  await second.send('CLUSTER', 'ADDSLOTSRANGE', 8192, 16_383);
  await first.send('CLUSTER', 'MEET', '127.0.0.1', second.port, second.busPort);
  for (const server of [first, second]) {
    await eventually(async () => {
      const info = await server.send('CLUSTER', 'INFO');
      if (!info.includes('cluster_state:ok')) throw new Error(info);
    });
  }
  return [first, second];
}
