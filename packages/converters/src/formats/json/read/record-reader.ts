import type { ConvertError } from '../../../core/convert-error.js';
import type { JsonValue } from '../../../core/json-value.js';
import { limitError } from '../../../core/limits.js';
import type { Emit } from '../../../core/records.js';
import { END, MORE, type Reading } from './chars.js';
import { KeyCache } from './key-cache.js';
import { NativeReader } from './native-reader.js';
import { close, cutOff, open, passComma, readValue } from './read-value.js';
import type { Scanner } from './scanner.js';

/** Reads the values that become records, by the fast path where it can, and bounds their size. */
export class RecordReader {
  readonly scanner: Scanner;
  readonly native: NativeReader;
  readonly maxChars: number;
  readonly #keys: KeyCache;
  /** Where the record that `readValue` is working on starts. */
  #start: { offset: number; line: number } | undefined;

  constructor(scanner: Scanner, maxChars: number) {
    this.scanner = scanner;
    this.native = new NativeReader(scanner);
    this.#keys = new KeyCache(scanner);
    this.maxChars = maxChars;
  }

  /** Reads the value at the cursor by the general path. */
  *read(depth: number): Reading<JsonValue> {
    const { offset, line } = this.scanner;
    this.#start = { offset, line };
    const value = yield* readValue(this.scanner, depth, this.#keys);
    this.#start = undefined;
    return value;
  }

  /** Accepts the record that started at `offset` on `line` and ends at the cursor. */
  accept(offset: number, line: number): void {
    if (this.scanner.offset - offset > this.maxChars) throw this.#tooLong(line);
    this.scanner.reportWonky();
  }

  /** Whether the unfinished record or comment would be too long with `extra` more characters. */
  wouldOverflow(extra: number): boolean {
    const { offset, remaining } = this.scanner;
    return offset + remaining + extra - (this.#start?.offset ?? offset) > this.maxChars;
  }

  /** Refuses an unfinished record that is already too long. */
  checkUnfinished(): void {
    if (this.wouldOverflow(0)) throw this.#tooLong(this.#start?.line ?? this.scanner.line);
  }

  /** Reads the list that `opener` starts, and emits each item in place of keeping it. */
  *readItems(opener: number, emit: Emit<JsonValue>): Reading {
    const { scanner } = this;
    const list = open(scanner, opener, 0);
    for (let isFirst = true; ; isFirst = false) {
      let char;
      while ((char = scanner.peek()) === MORE) yield;
      if (char === list.closer) return close(scanner, !isFirst);
      if (char === END) throw cutOff(scanner, list);

      if (!this.native.skipKnown()) {
        const { offset, line } = scanner;
        let item = this.native.readBrackets(1, true);
        if (item === undefined) item = yield* this.read(1);
        this.accept(offset, line);
        emit(item, line);
      }

      while ((char = scanner.peek()) === MORE) yield;
      if (char === list.closer) return close(scanner, false);
      passComma(scanner, char, list);
    }
  }

  #tooLong(line: number): ConvertError {
    return limitError('maxRecordChars', this.scanner.context.limits, { line });
  }
}
