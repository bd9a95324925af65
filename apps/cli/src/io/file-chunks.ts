import type { FileHandle } from 'node:fs/promises';

const CHUNK_BYTES = 256 * 1024;

/** Reads a file to its end: from `start`, or, in one that cannot seek, from where it stands. */
export async function* fileChunks(file: FileHandle, start: number | null): AsyncGenerator<Uint8Array> {
  async function read(position: number | null): Promise<Uint8Array> {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position);
    return buffer.subarray(0, bytesRead);
  }

  let position = start;
  for (let chunk = await read(position); chunk.length > 0;) {
    // The next chunk is read while this one is used, but not from a pipe, where that might never end.
    const next = position === null ? undefined : read((position += chunk.length));
    // Its failure is thrown below, if the chunk is still wanted.
    next?.catch(() => {});
    yield chunk;
    chunk = await (next ?? read(null));
  }
}
