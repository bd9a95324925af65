import { ConvertError } from '../core/convert-error.js';
import { say, setting, type Message } from '../core/message.js';
import { quote } from '../core/quote.js';
import type { ReadContext } from '../core/read-context.js';
import type { Emit } from '../core/records.js';
import { filledWidth, isFilled, textOfCell, type Cell } from './cells.js';
import { columnNames } from './column-names.js';
import { typesNeedSample, type Converter, type ReadJson } from './column-types.js';
import { LOOKAHEAD_ROWS } from './lookahead.js';
import type { GridOptions } from './options.js';
import { flatBuilder, nestedBuilder, type RecordBuilder } from './record-builders.js';
import { columnConverters } from './typed-columns.js';

/** The first rows show whether the header lacks a name, if at least a few of them fill a cell beyond it. */
const JUDGED_ROWS = 50;
const FEW_ROWS = 3;

/** A name or `''` for each column, and the header's line if there is one. */
interface Head {
  names: readonly string[];
  line: number | undefined;
}

interface HeldRow {
  cells: readonly Cell[];
  line: number;
}

/** Turns the rows of a table into dicts. */
export class Table {
  readonly #options: GridOptions;
  readonly #context: ReadContext;
  readonly #emit: Emit;
  readonly #readJson: ReadJson;
  /** Whether each cell has its place, as in a sheet, so that no row is too short or too long. */
  readonly #isPlaced: boolean;
  readonly #headerLine: number | undefined;
  #names: readonly string[];
  /** How many cells a row may fill without a word. */
  #named: number;
  /** How many columns every row has: the last ones not while they have neither a name nor a value. */
  #width: number;
  /** The rows that wait for the columns and their types to be settled, or to show what a long row means. */
  #held: HeldRow[] = [];
  #hasLongRow = false;
  #count = 0;
  #converters: readonly [column: number, convert: Converter][] = [];
  #build: RecordBuilder | undefined;

  constructor(
    head: Head,
    options: GridOptions,
    context: ReadContext,
    emit: Emit,
    feed: { readJson: ReadJson; spelling?: unknown },
  ) {
    this.#options = options;
    this.#context = context;
    this.#emit = emit;
    this.#readJson = feed.readJson;
    this.#isPlaced = feed.spelling === undefined;
    this.#headerLine = head.line;
    this.#names = options.columns ?? columnNames(head.names, context.warn, head.line);
    this.#named = this.#names.length;
    this.#width = options.columns ? this.#named : filledWidth(head.names);
  }

  /** Whether a row with a cell for each of `columns` would now become a dict of just those cells. */
  get takesRowsAsTheyAre(): boolean {
    const isSettled = this.#build !== undefined && this.#count >= JUDGED_ROWS;
    return isSettled && this.#converters.length === 0 && !this.#options.nested;
  }

  get columns(): string[] {
    return this.#names.slice(0, this.#width);
  }

  add(cells: readonly Cell[], line: number): void {
    if (++this.#count <= JUDGED_ROWS)
      this.#hasLongRow ||= !this.#keepsAll && filledWidth(cells) > this.#named;
    if (this.#build !== undefined && !this.#hasLongRow) return this.#deliver(cells, line);
    this.#held.push({ cells: cells.slice(), line });
    if (this.#hasLongRow) this.#context.hasSpareColumns = true;
    if (this.#hasLongRow && this.#count < JUDGED_ROWS) return;
    if (this.#build === undefined && this.#count < LOOKAHEAD_ROWS && this.#needsRows(cells)) return;
    this.releaseRows();
  }

  /** Settles the columns from the rows that are held, if there are any, and delivers those. */
  releaseRows(): void {
    const held = this.#held;
    if (held.length === 0) return;
    this.#held = [];
    if (this.#hasLongRow) this.#judgeLongRows(held);
    if (this.#build === undefined) this.#settle(held);
    for (const { cells, line } of held) this.#deliver(cells, line);
  }

  end(): void {
    this.releaseRows();
    if (this.#build === undefined) this.#settle([]);
  }

  get #keepsAll(): boolean {
    return this.#isPlaced || this.#options.extraCells === 'keep';
  }

  /** Whether the rows after this one may still change the columns or their types. */
  #needsRows(cells: readonly Cell[]): boolean {
    this.#width = Math.max(this.#width, Math.min(filledWidth(cells), this.#named), 1);
    return this.#isPlaced || this.#width < this.#named || typesNeedSample(this.#options);
  }

  /** Adds a column if the header lacks one: most rows have one cell more, and a few fill it. */
  #judgeLongRows(held: readonly HeldRow[]): void {
    this.#hasLongRow = false;
    const length = this.#named + 1;
    const long = held.filter(({ cells }) => filledWidth(cells) === length);
    // Where every row ends in a delimiter, a row whose values are shifted does so too.
    const isLong = ({ cells }: HeldRow): boolean => long.some((row) => row.cells.length === cells.length);
    const isMost = held.filter(isLong).length * 2 > this.#count;
    const isBlank = long.length > 0 && long.every(({ cells }) => textOfCell(cells[length - 1]).trim() === '');
    const isWanted = this.#options.extraCells === undefined && this.#options.columns === undefined;
    if (!isWanted || !(isBlank || (isMost && long.length >= FEW_ROWS && this.#named > 1))) return;
    this.#widen(length);
    const message = say`${isMost ? 'Most rows have' : 'This row has'} one cell more than the header, which was kept as ${quote(this.#names.at(-1)!)}. If it is the first column that has no name, the names are shifted: give them with ${setting('columns')} and ${setting('header', true)}. If not, try ${setting('extraCells', 'keep')}.`;
    this.#context.warn('EXTRA_CELLS', message, long[0]!.line);
    this.#named = length;
  }

  #settle(held: readonly HeldRow[]): void {
    const context = this.#context;
    const sample = held.map((row) => row.cells);
    const filled = sample.reduce((most, cells) => Math.max(most, filledWidth(cells)), 0);
    if (this.#isPlaced) this.#widen(filled);
    this.#width = Math.max(this.#width, Math.min(filled, this.#names.length));
    const names = this.#names;
    const settings = { ...this.#options, context, readJson: this.#readJson };
    this.#converters = columnConverters(this.#options.types, names, sample, settings, this.#headerLine);
    this.#build = this.#builder();
    context.detected.columns = this.columns;
    context.hasSpareColumns = this.#keepsAll || this.#width < names.length;
    context.announce();
  }

  #builder(): RecordBuilder {
    return this.#options.nested
      ? nestedBuilder(this.#names, this.#context.limits, this.#headerLine)
      : flatBuilder(this.#names, this.#width);
  }

  /** Names the columns beyond the header, up to `width`. */
  #widen(width: number): void {
    const names = this.#names;
    if (width <= names.length) return;
    this.#names = columnNames(
      [...names, ...Array<string>(width - names.length).fill('')],
      this.#context.warn,
    );
    if (this.#build === undefined) return;
    this.#build = this.#builder();
    this.#context.hasSpareColumns = true;
  }

  #deliver(cells: readonly Cell[], line: number): void {
    const kept = cells.length === this.#width ? cells : this.#fit(cells, line);
    this.#emit(this.#build!(this.#converters.length === 0 ? kept : this.#convert(kept, line)), line);
  }

  #convert(cells: readonly Cell[], line: number): unknown[] {
    const values: unknown[] = cells.slice();
    for (const [column, convert] of this.#converters) {
      const cell = cells[column];
      if (cell !== undefined) values[column] = convert(cell, line);
    }
    return values;
  }

  /** The cells to keep of a row that has more or fewer than there are columns. */
  #fit(cells: readonly Cell[], line: number): readonly Cell[] {
    const width = this.#width;
    if (cells.length < width) {
      if (this.#isPlaced) return [...cells, ...Array<Cell>(width - cells.length).fill(null)];
      const message = (): string =>
        `This row has ${cells.length} of ${width} cells, so its keys from ${quote(this.#names[cells.length]!)} on are absent.`;
      this.#context.warn('SHORT_ROW', message, line);
      return cells;
    }
    const filled = filledWidth(cells);
    if (filled > this.#named) {
      if (!this.#keepsAll) throw this.#longRow(cells, line);
      this.#widen(filled);
      const message = (): Message =>
        say`${this.#tooLong(cells)}, so ${setting('extraCells')} kept the rest from ${quote(this.#names[this.#named]!)} on.`;
      if (!this.#isPlaced) this.#context.warn('EXTRA_CELLS', message, line);
    }
    return cells.slice(0, Math.max(width, filled));
  }

  #tooLong(cells: readonly Cell[]): Message {
    const header =
      this.#headerLine === undefined ? 'each of the first rows' : `the header on line ${this.#headerLine}`;
    const source = this.#options.columns ? setting('columns') : header;
    return say`This row has ${filledWidth(cells)} cells, but ${source} has ${this.#named}`;
  }

  #longRow(cells: readonly Cell[], line: number): ConvertError {
    const extra = textOfCell(cells.slice(this.#named).find(isFilled));
    const delimiter = quote(this.#context.detected.delimiter!);
    const message = say`${this.#tooLong(cells)}, so ${quote(extra)} has no column. A cell that holds ${delimiter} must be in quotes. If the table is misread, set ${setting('delimiter')} or ${setting('skipRows')}. To keep such cells, try ${setting('extraCells', 'keep')}.`;
    return new ConvertError('LONG_ROW', message, { line });
  }
}
