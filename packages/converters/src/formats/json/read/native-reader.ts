import type { JsonValue } from '../../../core/json-value.js';
import { countKeys, mostKeysIn } from './count-keys.js';
import type { KnownForms } from './known-forms.js';
import { measure } from './measure.js';
import { NextMatch } from './next-match.js';
import { findLongExponent, findManyDigits } from './risky-numbers.js';
import type { Scanner } from './scanner.js';

/**
 * The fast path. It hands a value to `JSON.parse` when all of it is at hand and the result is sure to
 * be exact. Otherwise it gives `undefined` and leaves the cursor where it was, for `readValue`.
 */
export class NativeReader {
  /** Present if only rows of a new form are wanted. */
  knownForms: KnownForms | undefined;
  readonly #scanner: Scanner;
  // A failure costs more than a success saves, and text that failed once is likely to again.
  #trustsLines = true;
  #trustsBrackets = true;
  readonly #lf = new NextMatch((text, start) => text.indexOf('\n', start));
  readonly #cr = new NextMatch((text, start) => text.indexOf('\r', start));
  readonly #manyDigits = new NextMatch(findManyDigits);
  readonly #longExponent = new NextMatch(findLongExponent);

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** Reads the rest of the line as one value. */
  readLine(): JsonValue | undefined {
    const scanner = this.#scanner;
    const { text, index } = scanner;
    if (!this.#trustsLines) return this.readBrackets(0, false);
    const end = Math.min(this.#lf.from(scanner), this.#cr.from(scanner));
    // Each level takes two characters, so a short line needs no count of its brackets.
    if (end - index > 2 * scanner.context.limits.maxDepth) return this.readBrackets(0, false);
    if (end === Infinity || this.#isRiskyBefore(end)) return undefined;
    const line = text.slice(index, end);
    const value = tryParse(line);
    if (value === undefined) {
      this.#trustsLines = false;
      return undefined;
    }
    const keyCount = countKeys(value, scanner.keyOrder);
    if (keyCount !== mostKeysIn(line) && keyCount !== (measure(line, 0, Infinity)?.keyCount ?? 0))
      return undefined;
    scanner.index = end;
    return value;
  }

  /** Reads the list or dict at the cursor, which stands inside `depth` others. */
  readBrackets(depth: number, maySpanLines: boolean): JsonValue | undefined {
    const scanner = this.#scanner;
    if (!this.#trustsBrackets) return undefined;
    const { text, index } = scanner;
    const extent = measure(text, index, scanner.context.limits.maxDepth - depth);
    if (extent === undefined || (extent.spansLines && !maySpanLines)) return undefined;
    if (this.#isRiskyBefore(extent.end)) return undefined;
    const value = tryParse(text.slice(index, extent.end));
    if (value === undefined) {
      this.#trustsBrackets = false;
      return undefined;
    }
    if (countKeys(value, scanner.keyOrder) !== extent.keyCount) return undefined;
    if (extent.spansLines) scanner.skipTo(extent.end);
    else scanner.index = extent.end;
    scanner.lastToken = text.charCodeAt(extent.end - 1);
    return value;
  }

  /** Passes the row at the cursor if its form is known, and tells whether it was. */
  skipKnown(): boolean {
    const scanner = this.#scanner;
    const end = this.knownForms?.endOfKnown(scanner.text, scanner.index);
    if (end === undefined) return false;
    if (Math.min(this.#lf.from(scanner), this.#cr.from(scanner)) < end) scanner.skipTo(end);
    else scanner.index = end;
    scanner.lastToken = scanner.text.charCodeAt(end - 1);
    return true;
  }

  #isRiskyBefore(end: number): boolean {
    return this.#manyDigits.from(this.#scanner) < end || this.#longExponent.from(this.#scanner) < end;
  }
}

function tryParse(text: string): JsonValue | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
