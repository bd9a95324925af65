import { textOf } from './text-of.js';
import type { Excerpt, Place } from './types.js';

export interface Bounds {
  /** Lines above the wanted one. */
  before: number;
  /** Lines in all. */
  count: number;
  /** Characters of each line. */
  width: number;
}

const CUT = '…';

/** The part of one line that is shown, gathered from pieces so that a line of any length will do. */
class ShownLine {
  #text = '';
  #length = 0;

  constructor(
    readonly start: number,
    readonly end: number,
  ) {}

  add(piece: string): void {
    this.#text += piece.substring(this.start - this.#length, this.end - this.#length);
    this.#length += piece.length;
  }

  get isCutShort(): boolean {
    return this.#length > this.end;
  }

  toString(): string {
    return (this.start > 0 ? CUT : '') + this.#text + (this.isCutShort ? CUT : '');
  }
}

async function collect(texts: AsyncIterable<string>, place: Place, bounds: Bounds): Promise<Excerpt> {
  const { line, column } = place;
  const { before, count, width } = bounds;
  const firstLine = Math.max(1, line - before);
  const start = column !== undefined && column > width * 0.75 ? column - Math.floor(width / 2) : 0;
  const shown: ShownLine[] = [];
  let current = 1;

  for await (const text of texts) {
    for (const [at, piece] of text.split('\n').entries()) {
      if (at > 0) current++;
      if (current < firstLine || current >= firstLine + count) continue;
      const from = current === line ? start : 0;
      (shown[current - firstLine] ??= new ShownLine(from, from + width)).add(piece);
    }
    if (current >= firstLine + count) break;
  }
  return {
    firstLine,
    lines: shown.map(String),
    offset: column && column - 1 - start + (start > 0 ? CUT.length : 0),
    isWhole: firstLine === 1 && current <= count && start === 0 && !shown.some((part) => part.isCutShort),
  };
}

/**
 * Reads the lines around a place. Gives nothing for a file or an encoding that cannot be read, since
 * the converters report that in better words.
 */
export function readExcerpt(
  file: File,
  encoding: string | undefined,
  place: Place,
  bounds: Bounds,
): Promise<Excerpt | undefined> {
  return collect(textOf(file, encoding), place, bounds).catch(() => undefined);
}
