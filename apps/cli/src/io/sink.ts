import { createWriteStream, fstatSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import { isatty } from 'node:tty';
import { systemFailure } from '../messages/failure.js';
import { ReplacedFile } from './replaced-file.js';
import { APART } from './stat-apart.js';

/** Where output goes. One write is finished before the next begins. */
export interface Sink {
  write(bytes: Uint8Array): Promise<void>;
  /** Ends the output after the last write. */
  commit?(): Promise<void>;
  /** Ends the output after a failure. */
  discard?(): Promise<void>;
}

/** A name for a descriptor that the shell has opened, perhaps to append. */
const DESCRIPTOR = /^\/(dev\/(stderr$|fd\/)|proc\/(self|\d+)\/fd\/)/;

export function isStdout(file: string | undefined): file is undefined | '-' | '/dev/stdout' {
  return file === undefined || file === '-' || file === '/dev/stdout';
}

/** Whether an output would replace an input, under whatever name or link. */
export function isSameFile(input: string | undefined, output: string | undefined): boolean {
  if (input === undefined || isStdout(output)) return false;
  const [from, to] = [input, output].map((file) => statSync(file, { bigint: true, throwIfNoEntry: false }));
  return from !== undefined && from.dev === to?.dev && from.ino === to.ino;
}

function stdoutSink(): Sink {
  const stats = fstatSync(1, APART);
  // To a file, `process.stdout` takes a short write for a whole one, which would hide a full disk.
  const stream: Writable =
    isatty(1) || stats.isFIFO() || stats.isSocket()
      ? process.stdout
      : createWriteStream('', { fd: 1, autoClose: false }).on('error', () => {});
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => stream.write(bytes, (error) => (error ? reject(error) : resolve()))),
  };
}

async function directSink(file: string): Promise<Sink> {
  const handle = await open(file, 'a');
  const close = (): Promise<void> => handle.close();
  return { write: (bytes) => handle.appendFile(bytes), commit: close, discard: close };
}

/** Opens standard output, a device or a pipe to be written directly, or a file to be replaced at the end. */
export async function openSink(file: string | undefined): Promise<Sink> {
  if (isStdout(file)) return stdoutSink();
  try {
    const existing = statSync(file, { ...APART, throwIfNoEntry: false });
    if (existing && (!existing.isFile() || DESCRIPTOR.test(file))) return await directSink(file);
    return new ReplacedFile(file, existing);
  } catch (error) {
    throw systemFailure('write', file, error);
  }
}
