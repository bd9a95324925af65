interface Kept {
  key: number;
  bytes: number;
  hits: number;
  misses: number;
  idle: number;
}

/** A cache as the README describes it, written for plainness: it updates and scans every result on every call. */
export class Model {
  /** Oldest first. */
  kept: Kept[] = [];
  readonly #options: any;

  constructor(options: any) {
    this.#options = { cacheArg: 1, maxBytes: Infinity, ...options };
  }

  get bytes() {
    return this.kept.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  has(key: number) {
    return this.kept.some((result) => result.key === key);
  }

  delete(key: number) {
    const had = this.has(key);
    this.kept = this.kept.filter((result) => result.key !== key);
    return had;
  }

  /** Says whether the call is a hit. */
  call(key: number, bytes: number) {
    for (const result of this.kept) {
      if (result.key === key) Object.assign(result, { hits: result.hits + 1, idle: 0 });
      else Object.assign(result, { misses: result.misses + 1, idle: result.idle + 1 });
    }
    if (this.has(key)) return true;
    const { maxSize, maxBytes } = this.#options;
    if (bytes > maxBytes) return false;
    while (this.kept.length >= maxSize || this.bytes + bytes > maxBytes) {
      this.delete(this.kept.reduce((low, next) => (this.#score(next) < this.#score(low) ? next : low)).key);
    }
    this.kept.push({ key, bytes, hits: 1, misses: 0, idle: 0 });
    return false;
  }

  #score({ hits, misses, idle }: Kept) {
    const { cacheMethod, maxSize, cacheArg } = this.#options;
    // WUNC's score is multiplied out, so that rounding cannot break a tie.
    return { LFU: hits, LRU: -idle, AGE: 0, WUNC: hits * maxSize * cacheArg - misses }[
      cacheMethod as string
    ]!;
  }
}
