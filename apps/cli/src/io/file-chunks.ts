import type { FileHandle } from 'node:fs/promises';

const CHUNK_BYTES = 256 * 1024;

/** Reads a file to its end: from `start`, or, in one that cannot seek, from where it stands. */
export async function* fileChunks(file: FileHandle, start: number | null): AsyncGenerator<Uint8Array> {
  for (let position = start; ;) {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position);
    if (bytesRead === 0) return;
    if (position !== null) position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}
