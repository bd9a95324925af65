import { limitError, type Limits } from '../../../core/limits.js';
import type { Warn } from '../../../core/warnings.js';
import { countLineBreaks } from '../../../text/line-breaks.js';
import type { CsvReadOptions } from '../options.js';
import type { Dialect } from './dialect.js';
import { fenceOf, findFence } from './fence.js';
import { findDialect, showsDialect } from './find-dialect.js';

/** The sample ends with whichever of these comes first. Table lines are neither comments nor blank. */
const SAMPLE_TABLE_LINES = 200;
const SAMPLE_LINES = 10_000;
const SAMPLE_CHARS = 1_000_000;

const SEP_LINE = /^sep=([^"\r\n\ud800-\udfff])[,;\t| ]*[\r\n]*$/i;

/** Where and how the rows start. */
export interface TableStart {
  /** All that was written so far, from the first row on that was not skipped. */
  text: string;
  line: number;
  /** How many rows were skipped, as `skipRows` counts them. */
  rowsAbove: number;
  dialect: Dialect;
  /** The code fence that ends the table, if one opened it. */
  fence: string | undefined;
}

/** Reads the first lines one by one, so that what it finds does not depend on where the chunks are cut. */
export class Opening {
  readonly #options: CsvReadOptions;
  readonly #limits: Readonly<Limits>;
  readonly #warn: Warn;
  #delimiter: string | undefined;
  #fence: string | undefined;
  #rowsToSkip: number;
  #rowsAbove = 0;
  #skippingQuoted = false;
  #unfinishedLine = '';
  #sample = '';
  #sampleLines = 0;
  #tableLines = 0;
  /** The line on which the sample starts. */
  #line = 1;

  constructor(options: CsvReadOptions, limits: Readonly<Limits>, warn: Warn) {
    this.#options = options;
    this.#limits = limits;
    this.#warn = warn;
    this.#delimiter = options.delimiter;
    this.#rowsToSkip = options.skipRows ?? 0;
  }

  /** Gives the start of the table, or `undefined` while it needs more text. */
  write(text: string, last: boolean): TableStart | undefined {
    const lineBreak = /\r\n?|\n/g;
    let start = 0;
    while (lineBreak.test(text)) {
      const isEnough = this.#addLine(this.#unfinishedLine + text.slice(start, lineBreak.lastIndex));
      this.#unfinishedLine = '';
      start = lineBreak.lastIndex;
      if (isEnough) return this.#finish(text, start);
    }
    this.#unfinishedLine += text.slice(start);
    if (this.#unfinishedLine.length > this.#limits.maxRecordChars) {
      throw limitError('maxRecordChars', this.#limits, { line: this.#line + countLineBreaks(this.#sample) });
    }
    if (!last) return undefined;
    this.#addLine(this.#unfinishedLine);
    return this.#finish('', 0);
  }

  /** Gives the start of the table from the whole lines so far, when the last one will never be finished. */
  breakOff(): TableStart {
    return this.#finish('', 0);
  }

  /** The options, with the delimiter that a `sep=` line names. */
  get #given(): CsvReadOptions {
    return { ...this.#options, delimiter: this.#delimiter };
  }

  /** Returns whether the sample is complete. */
  #addLine(line: string): boolean {
    if (this.#sample === '' && this.#skips(line)) {
      this.#line++;
      return false;
    }
    this.#sample += line;
    const isTableLine = /^\s*[^#\s]/.test(line);
    if (
      isTableLine &&
      ++this.#tableLines === 2 &&
      this.#sample.length < SAMPLE_CHARS &&
      showsDialect(this.#sample, this.#given)
    )
      return true;
    return (
      this.#tableLines >= SAMPLE_TABLE_LINES ||
      ++this.#sampleLines >= SAMPLE_LINES ||
      this.#sample.length >= SAMPLE_CHARS
    );
  }

  /** Takes in a line that is no part of the table and needs no other line to show it. */
  #skips(line: string): boolean {
    const named = SEP_LINE.exec(line)?.[1];
    if (named !== undefined) {
      this.#delimiter ??= named;
      return true;
    }
    if (this.#rowsToSkip === 0) {
      const isBlank = /^[\r\n]*$/.test(line);
      if (isBlank) this.#rowsAbove++;
      return isBlank;
    }
    this.#fence ??= fenceOf(line);
    // A quoted title may go on over several lines, and is still one row.
    const hasOddQuotes = this.#options.quote !== 'none' && line.replace(/[^"]+/g, '').length % 2 === 1;
    if (hasOddQuotes && (this.#skippingQuoted || line.startsWith('"')))
      this.#skippingQuoted = !this.#skippingQuoted;
    if (this.#skippingQuoted) return true;
    this.#rowsToSkip--;
    this.#rowsAbove++;
    return true;
  }

  #finish(chunk: string, restStart: number): TableStart {
    const fenced = this.#fence === undefined ? this.#skipToFence() : this.#sample;
    const warn: Warn = (code, message) => this.#warn(code, message, this.#line);
    const dialect = findDialect(fenced.slice(0, SAMPLE_CHARS), this.#given, warn);
    // Joining would copy the chunk, which is the whole input of `csvToJson`.
    const inChunk = restStart - this.#sample.length;
    const text = inChunk >= 0 ? chunk.slice(inChunk) : this.#sample + chunk.slice(restStart);
    return { text, line: this.#line, rowsAbove: this.#rowsAbove, dialect, fence: this.#fence };
  }

  /** Skips an opening code fence and the words above it. Gives the sample up to the closing fence. */
  #skipToFence(): string {
    const found = findFence(this.#sample);
    if (found === undefined) return this.#sample;
    const what = found.hasTextAbove ? 'A code fence, and the text above it, were' : 'A code fence was';
    this.#warn('FENCE_SKIPPED', `${what} skipped. The table inside was read.`, this.#line);
    this.#fence = found.fence;
    const lines = countLineBreaks(this.#sample.slice(0, found.end));
    this.#line += lines;
    this.#rowsAbove += lines;
    this.#sample = this.#sample.slice(found.end);
    return this.#sample.split(found.fence, 1)[0]!;
  }
}
