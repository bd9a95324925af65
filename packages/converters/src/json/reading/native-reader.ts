import type { JsonValue } from '../options.js';
import { BACKSLASH, CLOSE_DICT, CLOSE_LIST, CR, LF, OPEN_DICT, OPEN_LIST, QUOTE } from './chars.js';
import { findRiskyNumber } from './numbers.js';
import type { Scanner } from './scanner.js';

interface Extent {
  end: number;
  isClosed: boolean;
  spansLines: boolean;
}

/**
 * The fast path. It hands a value to `JSON.parse` when all of it is at hand and the result is sure to
 * be exact. Otherwise it gives `undefined` and leaves the cursor where it was, for `readValue`.
 */
export class NativeReader {
  readonly #scanner: Scanner;
  // A failure costs more than a success saves, and text that failed once is likely to again.
  #trustsLines = true;
  #trustsBrackets = true;
  /** A quote in a comment can send `measure` far past its value. No text is measured twice, to stay linear. */
  #measuredTo = 0;
  // Where each of these next occurs. They are searched for once, not once for each record.
  #nextLf = -1;
  #nextCr = -1;
  #nextRisk = -1;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** Must be called when the scanner's text changes. */
  reset(): void {
    this.#nextLf = this.#nextCr = this.#nextRisk = -1;
  }

  /** Reads the rest of the line as one value. */
  readLine(): JsonValue | undefined {
    const scanner = this.#scanner;
    const { text, index } = scanner;
    if (!this.#trustsLines) return this.readBrackets(0, false);
    if (this.#nextLf < index) this.#nextLf = find(text, '\n', index);
    if (this.#nextCr < index) this.#nextCr = find(text, '\r', index);
    const end = Math.min(this.#nextLf, this.#nextCr);
    // Each level takes two characters, so a short line needs no count of its brackets.
    if (end - index > 2 * scanner.context.limits.maxDepth) return this.readBrackets(0, false);
    if (end === Infinity || this.#isRiskyBefore(end)) return undefined;
    const value = tryParse(text.slice(index, end));
    if (value === undefined) this.#trustsLines = false;
    else scanner.index = end;
    return value;
  }

  /** Reads the list or dict at the cursor, which stands inside `depth` others. */
  readBrackets(depth: number, maySpanLines: boolean): JsonValue | undefined {
    const scanner = this.#scanner;
    if (!this.#trustsBrackets || scanner.offset < this.#measuredTo) return undefined;
    const { text, index } = scanner;
    const extent = measure(text, index, scanner.context.limits.maxDepth - depth);
    this.#measuredTo = scanner.offset + extent.end - index;
    if (!extent.isClosed || (extent.spansLines && !maySpanLines)) return undefined;
    if (this.#isRiskyBefore(extent.end)) return undefined;
    const value = tryParse(text.slice(index, extent.end));
    if (value === undefined) this.#trustsBrackets = false;
    else if (extent.spansLines) scanner.skipTo(extent.end);
    else scanner.index = extent.end;
    return value;
  }

  #isRiskyBefore(end: number): boolean {
    const { text, index } = this.#scanner;
    if (this.#nextRisk < index) this.#nextRisk = findRiskyNumber(text, Math.max(0, index - 1));
    return this.#nextRisk < end;
  }
}

function find(text: string, char: string, start: number): number {
  const index = text.indexOf(char, start);
  return index === -1 ? Infinity : index;
}

function tryParse(text: string): JsonValue | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Follows the brackets from `start` until the first one closes, they get too deep or the text ends. */
function measure(text: string, start: number, maxDepth: number): Extent {
  let depth = 0;
  let spansLines = false;
  let index = start;
  for (; index < text.length; index++) {
    const char = text.charCodeAt(index);
    if (char === OPEN_DICT || char === OPEN_LIST) {
      if (++depth > maxDepth) break;
    } else if (depth === 0) {
      break;
    } else if (char === QUOTE) {
      index = closingQuote(text, index);
    } else if (char === CLOSE_DICT || char === CLOSE_LIST) {
      if (--depth === 0) return { end: index + 1, isClosed: true, spansLines };
    } else if (char === LF || char === CR) {
      spansLines = true;
    }
  }
  return { end: index, isClosed: false, spansLines };
}

function closingQuote(text: string, start: number): number {
  for (let index = text.indexOf('"', start + 1); index !== -1; index = text.indexOf('"', index + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(index - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return index;
  }
  return text.length;
}
