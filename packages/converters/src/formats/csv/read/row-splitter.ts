import { ConvertError } from '../../../core/convert-error.js';
import { limitError, type Limits } from '../../../core/limits.js';
import { say, setting } from '../../../core/message.js';
import type { Warn } from '../../../core/warnings.js';
import { countLineBreaks } from '../../../text/line-breaks.js';
import { MALFORMED, RowEndFinder, UNFINISHED } from './row-end-finder.js';
import { RowQueue, type RowSink } from './row-queue.js';
import { splitPlainRow, type Dialect } from './split-cells.js';

export interface SplitSettings extends Dialect {
  /** The line of the first row. */
  line: number;
  /** The code fence that ends the table. */
  fence: string | undefined;
  limits: Readonly<Limits>;
  warn: Warn;
}

const QUOTE_RULE =
  'A cell that starts with a quote must end with one, and each quote inside it must be doubled.';

function indexOrEnd(text: string, char: string, start: number): number {
  const index = text.indexOf(char, start);
  return index === -1 ? text.length : index;
}

/** Cuts a table's text into rows of cells, and drops the blank ones. No chunk may end within a CRLF. */
export class RowSplitter {
  readonly #settings: SplitSettings;
  readonly #finder: RowEndFinder;
  readonly #queue: RowQueue;
  #line: number;
  /** The start of a row that goes on in the next chunk. */
  #unfinished = '';
  #isPastFence = false;
  /** The cells of the last plain row. */
  readonly #cells: string[] = [];

  constructor(settings: SplitSettings, sink: RowSink) {
    this.#settings = settings;
    this.#finder = new RowEndFinder(settings.delimiter, settings.trim);
    this.#queue = new RowQueue(settings, sink);
    this.#line = settings.line;
  }

  write(text: string, last: boolean): void {
    try {
      const rest = this.#splitRows(text);
      if (this.#isPastFence) this.#skipAfterFence(rest);
      else if (last) this.#finish();
    } finally {
      // The rows above a fault are delivered before it is thrown.
      this.#queue.flush();
    }
  }

  /** Gives what follows the closing fence, if one is met. */
  #splitRows(text: string): string {
    // The next place of each is searched for only once it has been passed.
    let lineFeed = -1;
    let carriageReturn = -1;
    let quote = -1;
    let start = 0;
    while (start < text.length && !this.#isPastFence) {
      if (lineFeed < start) lineFeed = indexOrEnd(text, '\n', start);
      if (carriageReturn < start) carriageReturn = indexOrEnd(text, '\r', start);
      if (quote < start) quote = indexOrEnd(text, '"', start);
      let end = Math.min(lineFeed, carriageReturn);
      if (end < quote && this.#unfinished === '') this.#addPlain(text.slice(start, end));
      else end = this.#scanRow(text, start);
      start = end + (text[end] === '\r' && text[end + 1] === '\n' ? 2 : 1);
    }
    return text.slice(start);
  }

  /** Reads a row that has quotes or is not all in this chunk. Gives the index of its end. */
  #scanRow(text: string, start: number): number {
    if (this.#unfinished === '') this.#finder.startRow();
    const found = this.#finder.find(text, start);
    if (found === MALFORMED) {
      const message = say`Text follows a closing quote in this row. ${QUOTE_RULE} If the cells are split wrongly, set ${setting('delimiter')}.`;
      throw new ConvertError('TEXT_AFTER_QUOTE', message, { line: this.#line });
    }
    const end = found === UNFINISHED ? text.length : found;
    this.#unfinished += text.slice(start, end);
    this.#checkLength(this.#unfinished);
    if (found !== UNFINISHED) this.#addScanned();
    return end;
  }

  #addScanned(): void {
    const row = this.#unfinished;
    this.#unfinished = '';
    if (!row.includes('"')) return this.#addPlain(row);
    this.#queue.addQuoted(row, this.#line);
    this.#line += this.#finder.isMultiline ? countLineBreaks(row) + 1 : 1;
  }

  #addPlain(row: string): void {
    const settings = this.#settings;
    this.#checkLength(row);
    if (settings.fence !== undefined && row.trim() === settings.fence) {
      this.#isPastFence = true;
      return;
    }
    const cells = this.#cells;
    splitPlainRow(row, settings, cells);
    if (cells[0] !== '' || cells.some((cell) => cell !== '')) this.#queue.addPlain(cells, this.#line);
    this.#line++;
  }

  #checkLength(row: string): void {
    const { limits } = this.#settings;
    if (row.length > limits.maxRecordChars) throw limitError('maxRecordChars', limits, { line: this.#line });
  }

  #skipAfterFence(text: string): void {
    if (text.trim() === '') return;
    this.#queue.flush();
    this.#settings.warn('TEXT_AFTER_FENCE', 'The text after the closing code fence was skipped.', this.#line);
  }

  #finish(): void {
    if (this.#unfinished === '') return;
    if (this.#finder.isInQuotes) {
      const message = `A quote in this row is never closed. ${QUOTE_RULE} The input may be cut off.`;
      throw new ConvertError('UNCLOSED_QUOTE', message, { line: this.#line });
    }
    this.#addScanned();
  }
}
