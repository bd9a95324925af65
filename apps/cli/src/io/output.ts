import { promisify } from 'node:util';
import { systemFailure } from '../messages/failure.js';
import { BlockWriter } from './block-writer.js';
import type { Progress } from './progress.js';
import { isStdout, openSink } from './sink.js';

export type Pieces = AsyncIterable<string | Uint8Array> | Iterable<string>;

/** Writes text or bytes to a file, gzipped if its name ends in `.gz`, or to standard output. */
export async function writeOutput(
  pieces: Pieces,
  progress: Progress,
  closeInputs: () => Promise<unknown>,
  file?: string,
): Promise<void> {
  const pack = /\.gz$/i.test(file ?? '') ? promisify((await import('node:zlib')).gzip) : undefined;
  const sink = await openSink(file);
  const sharesTerminal = isStdout(file) && process.stdout.isTTY;
  const fail = (error: unknown): never => {
    throw systemFailure('write', isStdout(file) ? '<stdout>' : file, error);
  };
  const writer = new BlockWriter(async (bytes) => {
    if (sharesTerminal) progress.stop();
    // Gzip members that follow each other are one gzip file.
    await sink.write(pack ? await pack(bytes) : bytes).catch(fail);
  });

  try {
    // A gzip file needs one member even if there is no text.
    if (pack) await writer.add('');
    for await (const piece of pieces) await writer.add(piece);
    // Erased before the end of the output, at which a program such as `wc` prints to the same terminal.
    progress.stop();
    await writer.end();
    // The output may replace an input, which Windows refuses while that is open.
    await closeInputs();
    await sink.commit?.().catch(fail);
  } catch (error) {
    await writer.abandon();
    await sink.discard?.();
    throw error;
  }
}
