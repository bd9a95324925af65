import { ConvertError } from '../../../core/convert-error.js';
import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import { checkWriteOptions } from '../check-options.js';
import { LOOKAHEAD_ROWS } from '../../../grid/lookahead.js';
import type { CsvWriteOptions } from '../options.js';
import { cellText } from './cell-text.js';
import { flattenRow } from '../../../grid/flatten-row.js';
import { formatHeader, formatRows, plainLinePattern, type Line, type LineStyle } from './format-rows.js';
import { escapeFormula, escapeHeaderFormula } from './formulas.js';
import { isMisleading } from './misleading-header.js';
import { joinValues, plainLines } from './plain-lines.js';

/** Lays records out in columns, for whole texts and streams alike. Columns are added until the header is taken. */
export class Sheet {
  readonly style: LineStyle;
  /** How many rows there have been in all. */
  count = 0;
  readonly #options: CsvWriteOptions;
  readonly #warn: Warn;
  readonly #columns: string[];
  readonly #positions: Map<string, number>;
  #rows: Line[] = [];
  #firstRow: readonly string[] | undefined;
  /** Matches a line that can be written as it is. It is made once a row has exactly the columns as its keys. */
  #plainLine: RegExp | undefined;
  #hasHeader = false;

  constructor(options: CsvWriteOptions, warn: Warn, quoteSetting = 'quote') {
    checkWriteOptions(options);
    const { delimiter = ',', newline = '\n', quote = 'needed' } = options;
    this.style = { delimiter, newline, quote, quoteSetting };
    this.#options = options;
    this.#warn = warn;
    this.#columns = [...(options.columns ?? [])];
    this.#positions = new Map(this.#columns.map((name, position) => [name, position]));
  }

  get width(): number {
    return this.#columns.length;
  }

  add(record: unknown): void {
    const line = ++this.count > 1 ? this.#plainLineOf(record) : undefined;
    if (line !== undefined) return void this.#rows.push(line);
    const { names, values } = flattenRow(record, this.count);
    const escapes = this.#options.escapeFormulas ?? true;
    const cells = new Array<string>(this.width).fill('');
    for (let index = 0; index < names.length; index++) {
      const name = names[index]!;
      const value = values[index];
      // Most rows have the same keys in the same order, and need no look-up.
      const position = this.#columns[index] === name ? index : this.#positionOf(name);
      if (position === undefined) continue;
      const text = typeof value === 'string' ? value : cellText(value, name, this.count, this.#warn);
      cells[position] = escapes && typeof value !== 'number' ? escapeFormula(text, this.#warn) : text;
    }
    this.#firstRow ??= cells;
    this.#rows.push(cells);
  }

  /** Adds the records from `start` to `end`, sooner than `add` would. */
  addAll(records: readonly unknown[], start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const pattern = this.#plainLine;
      const lines = pattern ? plainLines(records, at, end, this.#columns, this.style.delimiter, pattern) : [];
      this.#rows.push(...lines);
      this.count += lines.length;
      if ((at += lines.length) < end) this.add(records[at]);
    }
  }

  /** The header line the first time, and then `''`. */
  takeHeader(): string {
    if (this.#hasHeader) return '';
    this.#hasHeader = true;
    if (this.width === 0) {
      if (this.count > 0) this.#warn('NO_COLUMNS', 'The rows have no keys, so nothing was written for them.');
      return '';
    }
    const { bom = false, header = true } = this.#options;
    const mark = bom ? '\ufeff' : '';
    if (!header) return mark;
    const names = this.#names(this.#warn);
    return (
      mark + formatHeader(names, this.#quotesHeader(names) ? { ...this.style, quote: 'all' } : this.style)
    );
  }

  /** The lines of the records that were added since the last call, as wide as the sheet is now. */
  takeRows(): string {
    const rows = this.#rows;
    this.#rows = [];
    return this.width === 0
      ? ''
      : formatRows(
          rows.map((row) => (typeof row === 'string' ? row : this.#finish(row))),
          this.style,
        );
  }

  #plainLineOf(record: unknown): string | undefined {
    const line = joinValues(record, this.#columns, this.style.delimiter);
    if (line === undefined) return undefined;
    return (this.#plainLine ??= plainLinePattern(this.width, this.style))?.test(line) ? line : undefined;
  }

  #names(warn: Warn): readonly string[] {
    const { escapeFormulas = true } = this.#options;
    return escapeFormulas ? this.#columns.map((name) => escapeHeaderFormula(name, warn)) : this.#columns;
  }

  #quotesHeader(names: readonly string[]): boolean {
    return (
      this.style.quote === 'needed' && this.#firstRow !== undefined && isMisleading(names, this.#firstRow)
    );
  }

  /** Fills a row up. One that would be skipped as the header again is set apart from that by its quotes. */
  #finish(row: readonly string[]): Line {
    const { width, style } = this;
    const cells = row.length < width ? [...row, ...Array<string>(width - row.length).fill('')] : row;
    const isHeader =
      width > 1 &&
      this.#columns.every((name, at) => cells[at]!.trim() === name.trim() || cells[at] === `'${name}`);
    if (!isHeader || style.quote !== 'needed' || this.#options.header === false) return cells;
    if (this.#quotesHeader(this.#names(() => {}))) return cells;
    return formatRows([cells], { ...style, quote: 'all' }).slice(0, -style.newline.length);
  }

  /** Finds or adds the column, or gives `undefined` if it is left out. */
  #positionOf(name: string): number | undefined {
    const known = this.#positions.get(name);
    if (known !== undefined) return known;
    if (this.#options.columns !== undefined) {
      this.#warn(
        'COLUMN_LEFT_OUT',
        () => say`${quote(name)} is not in ${setting('columns')}, so its values were left out.`,
      );
      return undefined;
    }
    if (this.#hasHeader) {
      const message = say`Row ${this.count} has the new key ${quote(name)}, but the header was already written from the first ${LOOKAHEAD_ROWS.toLocaleString('en-US')} rows. List every column in ${setting('columns')}.`;
      throw new ConvertError('LATE_COLUMN', message);
    }
    this.#rows = this.#rows.map((row) => (typeof row === 'string' ? row + this.style.delimiter : row));
    this.#plainLine = undefined;
    this.#positions.set(name, this.width);
    return this.#columns.push(name) - 1;
  }
}
