import { limitError, type Limits } from '../../../core/limits.js';
import { countLineBreaks } from '../../../text/line-breaks.js';
import { lineEnd, type Cutter, type Dialect, type RowPlace, type RowSink } from './dialect.js';

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

// What became of a row with quotes.
const WHOLE = 0;
const OPEN = 1;
const BROKEN = 2;
const IN_DOUBT = 3;

/** The other readings of quotes that are still possible: as plain text, and as escaped by a backslash. */
export interface Doubts {
  ofQuotes: boolean;
  ofEscapes: boolean;
}

/** Deals with the next rows itself and moves on, if it can. */
export type Shortcut = (place: RowPlace) => boolean;

/** Whether `String.prototype.trim` might drop the character. Most characters fail this at once. */
function maybeSpace(char: number): boolean {
  return char <= SPACE || char >= 0xa0;
}

function indexOrEnd(text: string, char: string, start: number): number {
  const index = text.indexOf(char, start);
  return index === -1 ? text.length : index;
}

/** Cuts CSV with a delimiter of one character and doubled double quotes, in one pass. */
export class OrdinaryCutter implements Cutter {
  readonly #delimiter: string;
  readonly #trim: boolean;
  readonly #limits: Readonly<Limits>;
  readonly #doubts: Doubts;
  readonly #shortcut: Shortcut | undefined;
  /** The cells of the last row. The next is written over them, which spares the garbage collector. */
  readonly #cells: string[] = [];

  constructor(
    { delimiter, trim }: Dialect,
    limits: Readonly<Limits>,
    doubts: Doubts = { ofQuotes: false, ofEscapes: false },
    shortcut?: Shortcut,
  ) {
    this.#delimiter = delimiter;
    this.#trim = trim;
    this.#limits = limits;
    this.#doubts = doubts;
    this.#shortcut = shortcut;
  }

  cut(place: RowPlace, sink: RowSink): boolean {
    const { text } = place;
    const cells = this.#cells;
    // The next place of each is searched for only once it has been passed.
    let lineFeed = -1;
    let carriageReturn = -1;
    let quote = -1;
    while (place.start < text.length) {
      if (this.#shortcut?.(place)) continue;
      const { start } = place;
      if (lineFeed < start) lineFeed = indexOrEnd(text, '\n', start);
      if (carriageReturn < start) carriageReturn = indexOrEnd(text, '\r', start);
      if (quote < start) quote = indexOrEnd(text, '"', start);
      const end = Math.min(lineFeed, carriageReturn);
      const isPlain = end < quote;
      place.end = end;
      const outcome = isPlain ? WHOLE : this.#cutQuoted(place);
      if (outcome === OPEN || outcome === IN_DOUBT) return outcome === IN_DOUBT;
      if (place.end - start > this.#limits.maxRecordChars)
        throw limitError('maxRecordChars', this.#limits, { line: place.line });
      let lines = 1;
      if (isPlain) {
        this.#cutPlain(text.slice(start, end), place);
        sink.row(cells[0] !== '' || cells.some((cell) => cell !== '') ? cells : []);
      } else if (outcome === BROKEN) {
        place.end = end;
        this.#cutPlain(place.rowText, place);
        sink.brokenRow(cells);
      } else {
        if (place.end > end) {
          lines += countLineBreaks(place.rowText);
          sink.longRow(cells);
        }
        sink.row(cells);
      }
      place.moveOn(lines);
    }
    return false;
  }

  /** A cell that repeats the one above keeps its string, which spares memory. */
  #cutPlain(row: string, place: RowPlace): void {
    const cells = this.#cells;
    const delimiter = this.#delimiter;
    const trim = this.#trim;
    const { maxColumns } = this.#limits;
    let count = 0;
    for (let start = 0; start <= row.length; count++) {
      if (count === maxColumns) throw this.#tooWide(place);
      let end = row.indexOf(delimiter, start);
      if (end === -1) end = row.length;
      const cell = row.slice(start, end);
      const isPadded =
        trim && end > start && (maybeSpace(row.charCodeAt(start)) || maybeSpace(row.charCodeAt(end - 1)));
      const text = isPadded ? cell.trim() : cell;
      if (text !== cells[count]) cells[count] = text;
      start = end + 1;
    }
    if (count < cells.length) cells.length = count;
  }

  /** Sets `place.end`, unless the row is left open or in doubt. */
  #cutQuoted(place: RowPlace): number {
    const { text } = place;
    const cells = this.#cells;
    const delimiter = this.#delimiter.charCodeAt(0);
    const trim = this.#trim;
    const { ofQuotes, ofEscapes } = this.#doubts;
    const { maxColumns } = this.#limits;
    let count = 0;
    let at = place.start;
    for (; ; at++) {
      if (count === maxColumns) throw this.#tooWide(place);
      let char = text.charCodeAt(at);
      while (
        trim &&
        maybeSpace(char) &&
        char !== delimiter &&
        char !== LF &&
        char !== CR &&
        text[at]!.trim() === ''
      )
        char = text.charCodeAt(++at);
      const start = at;
      let cell: string;
      if (char === QUOTE) {
        if (ofQuotes) return IN_DOUBT;
        let quotes = 0;
        do {
          at = text.indexOf('"', at + 1);
          if (at === -1) return OPEN;
          if (ofEscapes && text.charCodeAt(at - 1) === BACKSLASH) return IN_DOUBT;
          quotes++;
          char = text.charCodeAt(++at);
        } while (char === QUOTE);
        cell = text.slice(start + 1, at - 1);
        if (quotes > 1) cell = cell.replaceAll('""', '"');
        while (trim && char !== delimiter && (char === SPACE || char === TAB)) char = text.charCodeAt(++at);
      } else {
        while (char !== delimiter && char !== LF && char !== CR) char = text.charCodeAt(++at);
        cell = text.slice(start, at);
        if (trim && at > start && maybeSpace(text.charCodeAt(at - 1))) cell = cell.trim();
      }
      if (cell !== cells[count]) cells[count] = cell;
      count++;
      if (char === delimiter) continue;
      if (count < cells.length) cells.length = count;
      const isWhole = char === LF || char === CR;
      place.end = isWhole ? at : lineEnd(text, at);
      return isWhole ? WHOLE : BROKEN;
    }
  }

  #tooWide({ line }: RowPlace): Error {
    return limitError('maxColumns', this.#limits, { line });
  }
}
