export type Quote = '"' | "'" | 'none';

/** How the cells of a text are written. */
export interface Dialect {
  delimiter: string;
  quote: Quote;
  escape: 'double' | 'backslash';
  trim: boolean;
  /** What stands at the end of every row, before its line break. */
  rowEnd?: string;
  /** Whether a run of spaces is one delimiter. */
  isAligned?: boolean;
}

/** The row that is being cut. A cutter moves it on. */
export class RowPlace {
  text = '';
  /** The indexes in `text` of the row and of its line break. */
  start = 0;
  end = 0;
  line: number;

  constructor(line: number) {
    this.line = line;
  }

  get rowText(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Goes on to the row after this one, which had `lines` lines. */
  moveOn(lines: number): void {
    const { text, end } = this;
    this.start = end + (text.charCodeAt(end) === 0x0d && text.charCodeAt(end + 1) === 0x0a ? 2 : 1);
    this.line += lines;
  }
}

export interface RowSink {
  /** A blank row has no cells. `cells` may be overwritten for the next row, so a sink that keeps them must copy them. */
  row(cells: string[]): void;
  /** Takes, besides, each row that has a line break in a cell. */
  longRow(cells: string[]): void;
  /** Takes the first line of a row in which text follows a closing quote, split as if it had no quotes. */
  brokenRow(cells: string[]): void;
}

export interface Cutter {
  /**
   * Cuts the rows of `place.text`, which ends with a line break, from `place.start` on. It stops at the end, at a row
   * whose quote is still open there, or at a row that casts doubt on the dialect. Only then does it give `true`.
   */
  cut(place: RowPlace, sink: RowSink): boolean;
}

/** The index of the first line break from `start` on. */
export function lineEnd(text: string, start: number): number {
  const lineBreak = /[\r\n]|$/g;
  lineBreak.lastIndex = start;
  return lineBreak.exec(text)!.index;
}
