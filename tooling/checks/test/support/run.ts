import { spawn } from 'node:child_process';

/** Runs a program to its end. Gives its status and what it printed. */
export function attempt(command, args, options = {}): Promise<{ status; out: string; err: string }> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    const printed = { out: '', err: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (printed.out += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (printed.err += text));
    child.on('error', reject).on('close', (status) => resolve({ status, ...printed }));
  });
}

/** Runs a program that must succeed, and gives its standard output. */
export async function run(command, args, options = {}) {
  const { status, out, err } = await attempt(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}:\n${out}${err}`);
  return out;
}
