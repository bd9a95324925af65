import { spawn, spawnSync } from 'node:child_process';
import { freePort } from '@dictkit/config/free-port';
import { scratch } from './workspace.js';

/** Starts a Redis server for one test, or skips the test where none is installed. */
export async function redisUrl({ skip, onTestFinished }) {
  if (spawnSync('redis-server', ['--version']).error && !process.env.DICTKIT_REQUIRE_REDIS) {
    skip('redis-server is not installed');
  }
  const port = await freePort();
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''], {
    cwd: scratch(),
  });
  onTestFinished(() => void server.kill('SIGKILL'));
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => text.includes('Ready to accept') && resolve(undefined));
    server.on('error', reject).on('exit', () => reject(new Error('redis-server did not start')));
  });
  return `redis://127.0.0.1:${port}`;
}
