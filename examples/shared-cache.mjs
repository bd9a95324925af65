// Three processes, standing for three machines, ask for one slow result through Redis. Only one computes it.
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { diskCache } from 'dictkit';
import { redisStore } from 'dictkit/disk-cache/redis';
import { createClient } from 'redis';

const url = process.env.REDIS_URL;
if (!url) {
  console.error('Set REDIS_URL to a Redis server, for example:');
  console.error('  REDIS_URL=redis://127.0.0.1:6379 node examples/shared-cache.mjs');
  process.exit(1);
}

// A service would keep reconnecting, which is the default. An example should stop and say why.
const client = createClient({ url, socket: { reconnectStrategy: false } });
try {
  await client.connect();
} catch (error) {
  console.error(`Could not connect to the server in REDIS_URL: ${error.message || error.code}`);
  process.exit(1);
}

async function yearlyTotal(year) {
  await sleep(500); // a slow query
  return { year, total: 48_250 };
}

const store = redisStore(client, { prefix: 'dictkit-example', timeoutMs: 10_000 });
const cachedTotal = diskCache(yearlyTotal, { store, lock: true, ttlSeconds: 600 });

async function askInNewProcess() {
  const { stdout } = await promisify(execFile)(process.execPath, [fileURLToPath(import.meta.url), 'worker']);
  return JSON.parse(stdout);
}

if (process.argv[2] === 'worker') {
  const { total } = await cachedTotal(2025);
  const { misses } = await cachedTotal.stats();
  console.log(JSON.stringify({ total, computed: misses > 0 }));
} else {
  const answers = await Promise.all([askInNewProcess(), askInNewProcess(), askInNewProcess()]);
  console.log(`Totals: ${answers.map(({ total }) => total).join(', ')}`);
  console.log(`Computed by ${answers.filter(({ computed }) => computed).length} of 3 processes.`);
  await cachedTotal.clear();
}
await client.close();
