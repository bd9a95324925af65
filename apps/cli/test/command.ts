import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

export const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));

/** Waits until `check` stops throwing. */
export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 50_000, interval: 20 });

/** A folder with the given files, in which the built command runs. It is also the command's TMPDIR. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'dictkit-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const env = { PATH: process.env.PATH, TMPDIR: cwd, TERM: 'xterm', NODE: process.execPath, BIN };

  function startProgram(program: string, args: string[]) {
    const child = spawn(program, args, { cwd, env });
    onTestFinished(() => void child.kill('SIGKILL'));
    const seen = { out: '', err: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (seen.out += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (seen.err += text));
    // The command may rightly end before it has read all its input.
    child.stdin.on('error', () => {});
    const result = once(child, 'close').then(([status, signal]) => ({ status: status ?? signal, ...seen }));
    return { child, seen, result };
  }

  /** Starts `dictkit` with its input still open. A string is split at spaces. */
  function start(args: string | string[]) {
    return startProgram(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(' '))]);
  }

  function finish({ child, result }: ReturnType<typeof start>, input: string | Uint8Array = '') {
    child.stdin.end(input);
    return result;
  }

  return {
    start,
    startProgram,
    run: (args: string | string[], input?: string | Uint8Array) => finish(start(args), input),
    /** Runs a shell script in which `dictkit` is the built command. */
    shell: (script: string) =>
      finish(startProgram('sh', ['-c', `dictkit() { "$NODE" "$BIN" "$@"; }\n${script}`])),
    path: (name: string) => join(cwd, name),
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    list: () => readdirSync(cwd).sort(),
  };
}

/** The result of a run that printed `out` and had nothing to say. */
export const quiet = (out = '') => ({ status: 0, out, err: '' });

/** JSON Lines of about 100 bytes a line. */
export const lines = (count: number) => `${JSON.stringify({ n: 1, text: 'x'.repeat(82) })}\n`.repeat(count);
