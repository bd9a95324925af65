import type { Spelling } from '../../../grid/find/row.js';
import { countLineBreaks } from '../../../text/line-breaks.js';
import type { Dialect } from './dialect.js';

/** Whether a row has commas, and each is followed by a space or stands in a number. Empty last cells are padding. */
export function isProse(outline: string): boolean {
  return /, +[^\s,]/.test(outline) && !/,(?=[^\s,])(?<!\d,(?=\d))|,,(?=[^\s,])/.test(outline);
}

/** How a row of CSV was written. Most of it is never asked for, so nothing is worked out before. */
export class RowSpelling implements Spelling {
  readonly text: string;
  readonly #dialect: Dialect;
  #blotted: string | undefined;

  constructor(text: string, dialect: Dialect) {
    this.text = text;
    this.#dialect = dialect;
  }

  get startsMarked(): boolean {
    return /^\s*\0/.test(this.#outline);
  }

  get isAllMarked(): boolean {
    if (!this.startsMarked) return false;
    const cells = this.#outline.split(this.#dialect.delimiter);
    if (cells.length > 2 && cells.at(-1) === '') cells.pop();
    return cells.every((cell) => /^\s*\0/.test(cell));
  }

  get isProse(): boolean {
    return this.#dialect.delimiter === ',' && isProse(this.#outline);
  }

  /** `skipRows` counts lines, but for a row that starts with a quote. */
  get height(): number {
    return this.text.startsWith('"') ? 1 : countLineBreaks(this.text) + 1;
  }

  /** The text with a NUL for each stretch in quotes. */
  get #outline(): string {
    const { quote } = this.#dialect;
    const quoted = quote === "'" ? /'[^']*'/g : /"[^"]*"/g;
    return (this.#blotted ??= quote === 'none' ? this.text : this.text.replace(quoted, '\0'));
  }
}
