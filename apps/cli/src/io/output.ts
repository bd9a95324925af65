import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { systemFailure } from '../messages/failure.js';
import type { Progress } from './progress.js';
import { isStdout, openSink, type Sink } from './sink.js';

/** Text is held until there is this much, so that a small input that turns out bad prints nothing. */
const BLOCK_CHARS = 256 * 1024;
/** Or for this long, so that the rows of a slow pipe come out as they arrive. */
const HOLD_MS = 500;

const pack = promisify(gzip);

/** Gathers text into blocks, and writes one block while the next is being made. */
class BlockWriter {
  readonly #send: (bytes: Uint8Array) => Promise<void>;
  #held = '';
  #timer: NodeJS.Timeout | undefined;
  #writing = Promise.resolve();

  constructor(send: (bytes: Uint8Array) => Promise<void>) {
    this.#send = send;
  }

  async add(text: string): Promise<void> {
    const earlier = this.#writing;
    this.#held += text;
    if (this.#held.length >= BLOCK_CHARS) this.#flush();
    else this.#timer ??= setTimeout(() => this.#flush(), HOLD_MS);
    await earlier;
  }

  async end(): Promise<void> {
    this.#flush();
    await this.#writing;
  }

  /** Drops what is held, and waits until nothing is being written. */
  async abandon(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#writing.catch(() => {});
  }

  #flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const bytes = Buffer.from(this.#held);
    this.#held = '';
    this.#writing = this.#writing.then(() => this.#send(bytes));
    // A failure is thrown by the next `add` or by `end`. Until then it must not count as unhandled.
    this.#writing.catch(() => {});
  }
}

/** Writes text to a file, gzipped if its name ends in `.gz`, or to standard output. */
export async function writeOutput(
  pieces: AsyncIterable<string> | Iterable<string>,
  progress: Progress,
  file?: string,
): Promise<void> {
  const sink: Sink = await openSink(file);
  const isPacked = /\.gz$/i.test(file ?? '');
  const sharesTerminal = isStdout(file) && process.stdout.isTTY;
  const fail = (error: unknown): never => {
    throw systemFailure('write', isStdout(file) ? '<stdout>' : file, error);
  };
  const writer = new BlockWriter(async (bytes) => {
    if (sharesTerminal) progress.stop();
    // Gzip members that follow each other are one gzip file.
    await sink.write(isPacked ? await pack(bytes) : bytes).catch(fail);
  });

  try {
    for await (const piece of pieces) await writer.add(piece);
    // Erased before the last block, which is the only one that `head` or `wc` may be waiting for to print.
    progress.stop();
    await writer.end();
    await sink.commit?.().catch(fail);
  } catch (error) {
    await writer.abandon();
    await sink.discard?.();
    throw error;
  }
}
