function count(text: string, part: string): number {
  let found = 0;
  for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + 1)) found++;
  return found;
}

/** How many line breaks `text` holds, be they LF, CRLF or CR. */
export function countLineBreaks(text: string): number {
  let breaks = count(text, '\n');
  for (let at = text.indexOf('\r'); at !== -1; at = text.indexOf('\r', at + 1)) {
    if (text[at + 1] !== '\n') breaks++;
  }
  return breaks;
}

/** Knows the line at any place in a text that comes in pieces. */
export class LineCounter {
  #line = 1;
  #afterReturn = false;
  /** Counted only when another piece follows, so that a whole text pays nothing. */
  #latest = '';

  add(text: string): void {
    if (text === '') return;
    this.#settle();
    this.#latest = text;
  }

  /** The line at the end of all that was added, followed by `text`. */
  lineAfter(text: string): number {
    this.#settle();
    return this.#line + this.#breaksIn(text);
  }

  #breaksIn(text: string): number {
    return countLineBreaks(text) - (this.#afterReturn && text.startsWith('\n') ? 1 : 0);
  }

  #settle(): void {
    if (this.#latest === '') return;
    this.#line += this.#breaksIn(this.#latest);
    this.#afterReturn = this.#latest.endsWith('\r');
    this.#latest = '';
  }
}

/** Gives the line and column of offsets in a whole text. It is quickest when they are asked for in order. */
export function positionFinder(text: string): (offset: number) => { line: number; column: number } {
  const breaks = /\r\n?|\n/g;
  /** Where each line starts, as far as they have been needed. */
  const starts = [0];
  return (offset) => {
    while (starts.at(-1)! <= offset) starts.push(breaks.test(text) ? breaks.lastIndex : Infinity);
    const at = starts.findLastIndex((start) => start <= offset);
    return { line: at + 1, column: offset - starts[at]! + 1 };
  };
}
