import type { Input } from '../../../core/options.js';
import type { DataSource } from '../../../core/records.js';
import { isBytes, joinBytes, NO_BYTES } from '../../../text/bytes.js';
import { chunksOf, piecesOf } from '../../../text/pieces.js';

export interface ByteRange {
  start: number;
  length: number;
}

/**
 * Work on a file, written once for bytes in memory and for sources. It yields a range and is given those bytes,
 * fewer only at the end of the file. It yields nothing where its rows may be passed on.
 */
export type Reading<Result> = Generator<ByteRange | undefined, Result, Uint8Array>;

export function readFromBytes<Result>(bytes: Uint8Array, reading: Reading<Result>): Result {
  let step = reading.next();
  while (!step.done) {
    const range = step.value;
    step = reading.next(range ? bytes.subarray(range.start, range.start + range.length) : NO_BYTES);
  }
  return step.value;
}

const asBytes = (input: Input): Uint8Array => (isBytes(input) ? input : new TextEncoder().encode(input));

/** Reads ranges of a source, and opens it again whenever it must go back. */
export class SourceCursor {
  readonly #source: DataSource;
  #chunks: AsyncIterator<Input> | undefined;
  /** What is left of the latest chunk, and where that starts. */
  #rest: Uint8Array = NO_BYTES;
  #position = 0;

  constructor(source: DataSource) {
    this.#source = source;
  }

  async size(): Promise<number> {
    const source = this.#source;
    if (isBytes(source)) return source.length;
    if (typeof source === 'object' && source.size !== undefined) return source.size;
    let size = 0;
    for await (const chunk of chunksOf(source, true)) size += asBytes(chunk).length;
    return size;
  }

  async read({ start, length }: ByteRange): Promise<Uint8Array> {
    if (isBytes(this.#source)) return this.#source.subarray(start, start + length);
    await this.#moveNear(start);
    const parts: Uint8Array[] = [];
    while (this.#position < start + length) {
      if (this.#rest.length === 0) {
        const next = await this.#chunks!.next();
        if (next.done) break;
        this.#rest = asBytes(next.value);
      }
      const taken = this.#rest.subarray(0, start + length - this.#position);
      // A copy, since a source may fill the same buffer again.
      parts.push(new Uint8Array(taken.subarray(Math.max(start - this.#position, 0))));
      this.#rest = this.#rest.subarray(taken.length);
      this.#position += taken.length;
    }
    return joinBytes(parts);
  }

  async close(): Promise<void> {
    await this.#chunks?.return?.();
    this.#chunks = undefined;
  }

  /** Sees to it that the chunks to come hold `start`. */
  async #moveNear(start: number): Promise<void> {
    const source = this.#source;
    const seekable = typeof source === 'object' && 'openAt' in source && source.openAt ? source : undefined;
    const isAhead = this.#chunks !== undefined && start >= this.#position;
    if (isAhead && (!seekable || start <= this.#position + this.#rest.length)) return;
    await this.close();
    this.#chunks = (seekable ? piecesOf(seekable.openAt!(start)) : chunksOf(source, true))[
      Symbol.asyncIterator
    ]();
    this.#position = seekable ? start : 0;
    this.#rest = NO_BYTES;
  }
}
