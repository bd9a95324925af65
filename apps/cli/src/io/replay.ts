import { open, unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { systemFailure } from '../messages/failure.js';
import { fileChunks } from './file-chunks.js';

const MEMORY_BYTES = 4 * 1024 * 1024;

/** A file that has no name, so that nothing is left behind however the process ends. */
async function openNamelessFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `dictkit-${crypto.randomUUID()}`);
  const file = await open(path, 'ax+', 0o600);
  await unlink(path);
  return file;
}

/** Lets a pipe be read again, by keeping its start in memory and the rest in a temporary file. */
export class Replay {
  /** The length of the whole stream, once a pass has kept all of it. */
  size: number | undefined;
  readonly #live: AsyncIterator<Uint8Array>;
  readonly #memory: Uint8Array[] = [];
  #file: FileHandle | undefined;
  #keptBytes = 0;

  constructor(live: AsyncIterator<Uint8Array>) {
    this.#live = live;
  }

  /** Gives the stream from its start. Only what is read with `again` can be read another time. */
  async *read(again: boolean): AsyncGenerator<Uint8Array> {
    yield* this.#memory;
    if (this.#file) yield* fileChunks(this.#file, 0);
    // Not `for await`, which would close the pipe when a pass stops early.
    for (let next; !(next = await this.#live.next()).done;) {
      if (again) await this.#keep(next.value);
      yield next.value;
    }
    if (again) this.size = this.#keptBytes;
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }

  async #keep(chunk: Uint8Array): Promise<void> {
    this.#keptBytes += chunk.length;
    if (this.#keptBytes <= MEMORY_BYTES) {
      // A copy, since a short chunk may hold on to a much larger buffer.
      this.#memory.push(new Uint8Array(chunk));
      return;
    }
    try {
      this.#file ??= await openNamelessFile();
      await this.#file.appendFile(chunk);
    } catch (error) {
      throw systemFailure('keep a copy of the input here (TMPDIR names another folder)', tmpdir(), error);
    }
  }
}
