const MAGIC = [0x1f, 0x8b];

type Chunks = AsyncGenerator<Uint8Array>;

export function isGzip(head: Uint8Array): boolean {
  return MAGIC.every((byte, at) => head[at] === byte);
}

/** Unpacks members until a NUL byte follows one, where zlib stops. Returns the bytes that it took and did not use. */
async function* unpackMembers(first: Uint8Array, chunks: Chunks): AsyncGenerator<Uint8Array, Uint8Array> {
  const { createGunzip } = await import('node:zlib');
  const gunzip = createGunzip({ chunkSize: 256 * 1024 });
  let chunk = first;
  let fed = 0;

  async function feed(): Promise<void> {
    for (;;) {
      fed += chunk.length;
      await new Promise((resolve) => gunzip.write(chunk, resolve));
      if (gunzip.destroyed || gunzip.bytesWritten < fed) return;
      const next = await chunks.next();
      if (next.done) return void gunzip.end();
      chunk = next.value;
    }
  }

  feed().catch((error: Error) => gunzip.destroy(error));
  yield* gunzip;
  return chunk.subarray(chunk.length - (fed - gunzip.bytesWritten));
}

/** The bytes from the next one that is not NUL, unless the input ends first. */
async function afterPadding(first: Uint8Array, chunks: Chunks): Promise<Uint8Array | undefined> {
  for (let chunk: Uint8Array | undefined = first; chunk; chunk = (await chunks.next()).value) {
    const start = chunk.findIndex((byte) => byte !== 0);
    if (start !== -1) return chunk.subarray(start);
  }
  return undefined;
}

/** Unpacks chunks that start as gzip does, whatever the file's name, and passes on any others. */
export async function* gunzipIfPacked(chunks: Chunks): Chunks {
  let head = Buffer.alloc(0);
  while (head.length < MAGIC.length) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  if (!isGzip(head)) {
    yield head;
    return yield* chunks;
  }
  for (let start: Uint8Array | undefined = head; start;)
    start = await afterPadding(yield* unpackMembers(start, chunks), chunks);
}
