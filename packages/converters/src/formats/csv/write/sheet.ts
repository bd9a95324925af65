import { ConvertError } from '../../../core/convert-error.js';
import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import { checkWriteOptions } from '../check-options.js';
import { LOOKAHEAD_ROWS } from '../../../grid/lookahead.js';
import type { CsvWriteOptions } from '../options.js';
import { cellText } from './cell-text.js';
import { flattenRow } from '../../../grid/flatten-row.js';
import { formatHeader, formatRows, type LineStyle } from './format-rows.js';
import { escapeFormula, escapeHeaderFormula } from './formulas.js';

/** Lays records out in columns, for whole texts and streams alike. Columns are added until the header is taken. */
export class Sheet {
  readonly style: LineStyle;
  readonly #options: CsvWriteOptions;
  readonly #warn: Warn;
  readonly #columns: string[];
  readonly #positions: Map<string, number>;
  #rows: string[][] = [];
  #count = 0;
  #hasHeader = false;

  constructor(options: CsvWriteOptions, warn: Warn) {
    checkWriteOptions(options);
    this.style = { delimiter: options.delimiter ?? ',', newline: options.newline ?? '\n' };
    this.#options = options;
    this.#warn = warn;
    this.#columns = [...(options.columns ?? [])];
    this.#positions = new Map(this.#columns.map((name, position) => [name, position]));
  }

  get width(): number {
    return this.#columns.length;
  }

  /** How many records were added in all. */
  get count(): number {
    return this.#count;
  }

  add(record: unknown): void {
    const { names, values } = flattenRow(record, ++this.#count);
    const escapes = this.#options.escapeFormulas ?? true;
    const cells = new Array<string>(this.width).fill('');
    for (let index = 0; index < names.length; index++) {
      const name = names[index]!;
      const value = values[index];
      // Most rows have the same keys in the same order, and need no look-up.
      const position = this.#columns[index] === name ? index : this.#positionOf(name);
      if (position === undefined) continue;
      const text = typeof value === 'string' ? value : cellText(value, name, this.#count, this.#warn);
      cells[position] = escapes && typeof value !== 'number' ? escapeFormula(text, this.#warn) : text;
    }
    this.#rows.push(cells);
  }

  /** The header line the first time, and then `''`. */
  takeHeader(): string {
    if (this.#hasHeader) return '';
    this.#hasHeader = true;
    if (this.width === 0) {
      if (this.#count > 0)
        this.#warn('NO_COLUMNS', 'The rows have no keys, so nothing was written for them.');
      return '';
    }
    const { bom = false, escapeFormulas = true } = this.#options;
    const names = this.#columns.map((name) =>
      escapeFormulas ? escapeHeaderFormula(name, this.#warn) : name,
    );
    return (bom ? '\ufeff' : '') + formatHeader(names, this.style);
  }

  /** The lines of the records that were added since the last call, as wide as the sheet is now. */
  takeRows(): string {
    const rows = this.#rows;
    this.#rows = [];
    for (const cells of rows) while (cells.length < this.width) cells.push('');
    return this.width === 0 ? '' : formatRows(rows, this.style);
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
      const message = say`Row ${this.#count} has the new key ${quote(name)}, but the header was already written from the first ${LOOKAHEAD_ROWS.toLocaleString('en-US')} rows. List every column in ${setting('columns')}.`;
      throw new ConvertError('LATE_COLUMN', message);
    }
    this.#positions.set(name, this.width);
    return this.#columns.push(name) - 1;
  }
}
