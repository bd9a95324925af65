export interface FileSource {
  name: string;
  isGzipped: boolean;
  open(): ReadableStream<Uint8Array<ArrayBuffer>>;
}

/** Makes a source of a file. As in the command, gzip is known by its first bytes and unpacked. */
export async function sourceOf(file: File): Promise<FileSource> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isGzipped = first === 0x1f && second === 0x8b;
  return {
    name: file.name,
    isGzipped,
    open: () => (isGzipped ? file.stream().pipeThrough(new DecompressionStream('gzip')) : file.stream()),
  };
}
