import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';

const MAGIC = [0x1f, 0x8b];

export function isGzip(head: Uint8Array): boolean {
  return MAGIC.every((byte, at) => head[at] === byte);
}

/** Unpacks chunks that start as gzip does, whatever the file's name, and passes on any others. */
export async function* gunzipIfPacked(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head = Buffer.alloc(0);
  while (head.length < MAGIC.length) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* chunks;
  }
  if (!isGzip(head)) return yield* all();
  // An error in either stream comes out of the iteration, so the callback has nothing to do.
  yield* pipeline(
    Readable.from(all(), { objectMode: false }),
    createGunzip({ chunkSize: 256 * 1024 }),
    () => {},
  );
}
