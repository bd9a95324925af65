/** Text is held until a block is full, so that a small input that turns out bad prints nothing. */
const BLOCK_BYTES = 512 * 1024;
/** Or for this long, so that the rows of a slow pipe come out as they arrive. */
const HOLD_MS = 500;
/** The most bytes of UTF-8 that one UTF-16 code unit gives. */
const MAX_BYTES_PER_UNIT = 3;

/** Gathers text or bytes into blocks, and sends one block while the next is being filled. */
export class BlockWriter {
  readonly #send: (bytes: Uint8Array) => Promise<void>;
  /** Blocks that have been sent. Filling one again is much faster than getting new memory. */
  readonly #spare: Buffer[] = [];
  #block: Buffer | undefined;
  #length = 0;
  #timer: NodeJS.Timeout | undefined;
  /** Settle when the last block, and the one before it, have been sent. */
  #lastSent = Promise.resolve();
  #earlierSent = Promise.resolve();

  constructor(send: (bytes: Uint8Array) => Promise<void>) {
    this.#send = send;
  }

  async add(piece: string | Uint8Array): Promise<void> {
    const most = typeof piece === 'string' ? piece.length * MAX_BYTES_PER_UNIT : piece.length;
    if (this.#block && this.#length + most > this.#block.length) this.#flush();
    if (this.#block === undefined) {
      await this.#earlierSent;
      this.#block = most > BLOCK_BYTES ? Buffer.allocUnsafe(Buffer.byteLength(piece)) : this.#usualBlock();
      this.#timer = setTimeout(() => this.#flush(), HOLD_MS);
    }
    if (typeof piece === 'string') {
      this.#length += this.#block.write(piece, this.#length);
    } else {
      this.#block.set(piece, this.#length);
      this.#length += piece.length;
    }
  }

  async end(): Promise<void> {
    this.#flush();
    await this.#lastSent;
  }

  /** Drops what is held, and waits until nothing is being sent. */
  async abandon(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#lastSent.catch(() => {});
  }

  #usualBlock(): Buffer {
    return this.#spare.pop() ?? Buffer.allocUnsafe(BLOCK_BYTES);
  }

  #flush(): void {
    const block = this.#block;
    if (block === undefined) return;
    const bytes = block.subarray(0, this.#length);
    clearTimeout(this.#timer);
    this.#block = undefined;
    this.#length = 0;
    this.#earlierSent = this.#lastSent;
    this.#lastSent = this.#earlierSent.then(async () => {
      await this.#send(bytes);
      if (block.length === BLOCK_BYTES) this.#spare.push(block);
    });
    // A failure is thrown by a later `add` or by `end`. Until then it must not count as unhandled.
    this.#lastSent.catch(() => {});
  }
}
