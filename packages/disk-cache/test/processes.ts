import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';

const built = (file: string) => JSON.stringify(new URL(`../dist/${file}`, import.meta.url).href);

/** Starts a process that runs `body` with the built package, `fs`, and `say` to print a line of JSON. */
export function start(body: string, shellSetup = ':') {
  const source = `
    import fs from 'node:fs';
    import { clearCache, diskCache } from ${built('index.js')};
    import { redisStore } from ${built('redis.js')};
    const say = (value) => fs.writeSync(1, JSON.stringify(value) + '\\n');
    ${body}`;
  const command = [process.execPath, '--input-type=module', '-e', source];
  const child = spawn('sh', ['-c', `${shellSetup}; exec "$@"`, 'sh', ...command], {
    cwd: new URL('..', import.meta.url),
  });
  onTestFinished(() => void child.kill('SIGKILL'));

  const said: any[] = [];
  let stderr = '';
  createInterface(child.stdout).on('line', (line) => said.push(JSON.parse(line)));
  child.stderr.on('data', (text) => (stderr += text));
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, stderr }));
  return { child, said, ended };
}

/** Runs `body` in a new process, which must succeed, and gives the last thing it said. */
export async function inProcess(body: string, shellSetup?: string) {
  const { said, ended } = start(body, shellSetup);
  const { status, stderr } = await ended;
  if (status !== 0) throw new Error(`The process ended with status ${status}:\n${stderr}`);
  return said.at(-1);
}
