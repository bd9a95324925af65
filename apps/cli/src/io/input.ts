import { fstatSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import type { ReopenableSource } from 'dictkit/converters';
import { Failure, systemFailure, WRONG_USAGE } from '../messages/failure.js';
import { fileChunks } from './file-chunks.js';
import { gunzipIfPacked, isGzip } from './gunzip.js';
import type { Pass } from './progress-line.js';
import type { Progress } from './progress.js';
import { Replay } from './replay.js';
import { APART } from './stat-apart.js';

const STDIN = '<stdin>';

/** An opened file or pipe. */
export interface Input extends ReopenableSource {
  /** What messages call it. */
  name: string;
  close(): Promise<void>;
}

export function isStdin(file: string | undefined): file is undefined | '-' | '/dev/stdin' {
  return file === undefined || file === '-' || file === '/dev/stdin';
}

export function refuseStdinTwice(files: readonly (string | undefined)[]): void {
  if (files.filter(isStdin).length < 2) return;
  throw new Failure('Standard input can be read only once. Name a file for the rest.', {
    status: WRONG_USAGE,
  });
}

async function* counted(chunks: AsyncIterable<Uint8Array>, pass: Pass): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    pass.done += chunk.length;
    yield chunk;
  }
}

async function* withPlainErrors(chunks: AsyncIterable<Uint8Array>, file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* chunks;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw systemFailure('read', file, error);
    // The first header is known to be right.
    if (message === 'incorrect header check')
      throw new Failure(
        'Other bytes follow the gzip data, so rows may be missing. Unpack the file to see what it holds.',
        { file },
      );
    throw new Failure(`The gzip data is damaged or cut off: ${message}.`, { file });
  }
}

/** Each pass reads through the one handle, so it does not matter what becomes of the file's name meanwhile. */
async function fileInput(
  name: string,
  handle: FileHandle,
  total: number,
  progress: Progress,
): Promise<Input> {
  function openAt(start: number): AsyncGenerator<Uint8Array> {
    const pass = { file: name, done: start, total, again: false };
    progress.follow(pass);
    return withPlainErrors(counted(fileChunks(handle, start), pass), name);
  }
  const { buffer: head } = await handle.read(Buffer.alloc(2), 0, 2, 0);
  return {
    name,
    ...(!isGzip(head) && { size: total, openAt }),
    open({ again }) {
      const pass = { file: name, done: 0, total, again };
      progress.follow(pass);
      return withPlainErrors(gunzipIfPacked(counted(fileChunks(handle, 0), pass)), name);
    },
    close: () => handle.close(),
  };
}

function pipeInput(
  name: string,
  chunks: AsyncGenerator<Uint8Array>,
  closePipe: () => unknown,
  progress: Progress,
): Input {
  const replay = new Replay(gunzipIfPacked(chunks));
  return {
    name,
    open({ again }) {
      const pass = { file: name, done: 0, total: replay.size, again };
      progress.follow(pass);
      return withPlainErrors(counted(replay.read(again), pass), name);
    },
    async close() {
      await Promise.all([closePipe(), replay.close()]);
    },
  };
}

function stdinInput(file: string | undefined, progress: Progress): Input {
  const { stdin } = process;
  if (stdin.isTTY && file === undefined) {
    throw new Failure('Name a file, or pipe data in. To type the data, give - as the file.', {
      status: WRONG_USAGE,
    });
  }
  if (stdin.isTTY) progress.stop();
  // Node gives an empty stream for a folder.
  if (fstatSync(0, APART).isDirectory()) throw systemFailure('read', STDIN, { code: 'EISDIR' });
  const chunks = (async function* () {
    yield* stdin;
  })();
  return pipeInput(STDIN, chunks, () => stdin.destroy(), progress);
}

/** Opens a file, or standard input for `-` or no file. Gzip data is unpacked. */
export async function openInput(file: string | undefined, progress: Progress): Promise<Input> {
  if (isStdin(file)) return stdinInput(file, progress);
  try {
    const handle = await open(file);
    const stats = await handle.stat();
    if (stats.isFile()) return await fileInput(file, handle, stats.size, progress);
    return pipeInput(file, fileChunks(handle, null), () => handle.close(), progress);
  } catch (error) {
    throw systemFailure('read', file, error);
  }
}
