import type { JsonValue } from '../../../core/json-value.js';
import type { Emit } from '../../../core/records.js';
import type { RowCopier } from '../../../text/row-copier.js';
import { LF } from './chars.js';
import { countKeys } from './count-keys.js';
import type { KnownForms } from './known-forms.js';
import { measure } from './measure.js';
import { NextMatch } from './next-match.js';
import { emitDictLines, INEXACT, parseLine, tryParse } from './parse-natively.js';
import { findLongExponent, findManyDigits } from './risky-numbers.js';
import type { Scanner } from './scanner.js';

const MAX_MISSES = 100;

/**
 * The fast path. It hands a value to `JSON.parse` when all of it is at hand and the result is sure to
 * be exact. Otherwise it gives `undefined` and leaves the cursor where it was, for `readValue`.
 */
export class NativeReader {
  /** Present if only rows of a new form are wanted. */
  knownForms: KnownForms | undefined;
  /** Present if plain lines may be copied. */
  lineCopier: RowCopier | undefined;
  readonly #scanner: Scanner;
  // A failure costs more than a success saves, and text that failed once is likely to again.
  #trustsLines = true;
  #trustsBrackets = true;
  #missesInARow = 0;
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
    const value = parseLine(text.slice(index, end), scanner.keyOrder);
    if (value === undefined) this.#trustsLines = false;
    if (value === undefined || value === INEXACT) return undefined;
    scanner.index = end;
    return value;
  }

  /** Emits the dicts that have the next lines to themselves, passes their line breaks, and tells whether there were any. */
  readDictLines(emit: Emit<JsonValue>, maxChars: number): boolean {
    const scanner = this.#scanner;
    if (this.#missesInARow > MAX_MISSES || this.knownForms || this.lineCopier) return false;
    const { text, index, line, keyOrder, context } = scanner;
    const end = Math.min(this.#manyDigits.from(scanner), this.#longExponent.from(scanner));
    const maxLength = Math.min(maxChars, 2 * context.limits.maxDepth);
    const [count, next] = emitDictLines(text, index, end, maxLength, keyOrder, line, emit);
    this.#missesInARow = count === 0 ? this.#missesInARow + 1 : 0;
    return this.#passLines(count, next);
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

  /** Copies the plain lines at the cursor, with their line breaks, and tells whether there were any. */
  copyLines(): boolean {
    const scanner = this.#scanner;
    const count = this.lineCopier?.copy(scanner.text, scanner.index, scanner.line) ?? 0;
    return count > 0 && this.#passLines(count, this.lineCopier!.end);
  }

  #passLines(count: number, end: number): boolean {
    if (count === 0) return false;
    const scanner = this.#scanner;
    scanner.line += count - 1;
    scanner.index = end - 1;
    scanner.passLineBreak(LF);
    scanner.reportWonky();
    return true;
  }

  #isRiskyBefore(end: number): boolean {
    return this.#manyDigits.from(this.#scanner) < end || this.#longExponent.from(this.#scanner) < end;
  }
}
