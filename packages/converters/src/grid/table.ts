import { ConvertError } from '../core/convert-error.js';
import { say, setting } from '../core/message.js';
import { quote } from '../core/quote.js';
import type { ReadContext } from '../core/read-context.js';
import type { Emit } from '../core/records.js';
import { LOOKAHEAD_ROWS } from './lookahead.js';
import { columnNames } from './column-names.js';
import { columnConverters, typesNeedSample, type Converter, type ReadJson } from './column-types.js';
import { filledWidth, isFilled, textOfCell, type Cell } from './cells.js';
import type { GridOptions } from './options.js';
import { flatBuilder, nestedBuilder, type RecordBuilder } from './record-builders.js';

interface Row {
  cells: readonly Cell[];
  line: number;
}

/** Takes the first row as the header, and turns the others into dicts. */
export class Table {
  readonly #options: GridOptions;
  readonly #context: ReadContext;
  readonly #emit: Emit;
  readonly #readJson: ReadJson;
  readonly #isTyped: boolean;
  #names: readonly string[] | undefined;
  #headerLine: number | undefined;
  /** How many columns are kept: the last ones are not while they have neither a name nor a value. */
  #width = 0;
  /** The rows that wait for the columns and their types to be settled. */
  #held: Row[] = [];
  #converters: readonly [column: number, convert: Converter][] = [];
  #build: RecordBuilder | undefined;

  constructor(options: GridOptions, context: ReadContext, emit: Emit, readJson: ReadJson, isTyped = false) {
    this.#isTyped = isTyped;
    this.#options = options;
    this.#context = context;
    this.#emit = emit;
    this.#readJson = readJson;
    this.#names = options.columns;
    this.#width = options.columns?.length ?? 0;
  }

  add(cells: readonly Cell[], line: number): void {
    if (this.#build !== undefined) return this.#deliver(cells, line);
    if (this.#names === undefined) {
      this.#names = columnNames(
        cells.map((cell) =>
          this.#isTyped && this.#options.trim !== false ? textOfCell(cell).trim() : textOfCell(cell),
        ),
        this.#context.warn,
        line,
      );
      this.#headerLine = line;
      this.#width = filledWidth(cells);
      return;
    }
    if (this.#isTyped) this.#widen(filledWidth(cells));
    const { length } = this.#names;
    this.#held.push({ cells: cells.slice(), line });
    this.#width = Math.max(this.#width, Math.min(filledWidth(cells), length));
    const isSettled = !this.#isTyped && this.#width === length && !typesNeedSample(this.#options);
    if (isSettled || this.#held.length === LOOKAHEAD_ROWS) this.releaseRows();
  }

  /** Settles the columns from the rows that are held, if there are any, and delivers those. */
  releaseRows(): void {
    const held = this.#held;
    if (held.length === 0) return;
    this.#held = [];
    this.#settle(held);
    for (const { cells, line } of held) this.#deliver(cells, line);
  }

  end(): void {
    this.releaseRows();
    if (this.#build === undefined) this.#settle([]);
  }

  #settle(sample: readonly Row[]): void {
    const { types } = this.#options;
    const context = this.#context;
    const names = this.#names ?? [];
    const settings = { ...this.#options, context, readJson: this.#readJson };
    const rows = sample.map((row) => row.cells);
    this.#converters = columnConverters(types, names, rows, settings, this.#headerLine);
    this.#build = this.#builder();
    context.detected.columns = names.slice(0, this.#width);
    context.hasSpareColumns = this.#isTyped || this.#width < names.length;
    context.announce();
  }

  #builder(): RecordBuilder {
    const names = this.#names ?? [];
    return this.#options.nested
      ? nestedBuilder(names, this.#context.limits, this.#headerLine)
      : flatBuilder(names, this.#width);
  }

  /** Names the columns beyond the header, up to `width`. */
  #widen(width: number): void {
    const names = this.#names!;
    if (width <= names.length) return;
    this.#names = columnNames([...names, ...Array(width - names.length).fill('')], this.#context.warn, 0);
    if (this.#build !== undefined) this.#build = this.#builder();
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
    const names = this.#names!;
    const width = this.#width;
    if (cells.length < width) {
      if (this.#isTyped) return [...cells, ...Array<Cell>(width - cells.length).fill(null)];
      const message = (): string =>
        `This row has ${cells.length} of ${width} cells, so its keys from ${quote(names[cells.length]!)} on are absent.`;
      this.#context.warn('SHORT_ROW', message, line);
      return cells;
    }
    const filled = filledWidth(cells);
    if (this.#isTyped) this.#widen(filled);
    else if (filled > names.length) throw this.#longRow(cells, line);
    return cells.slice(0, Math.max(width, filled));
  }

  #longRow(cells: readonly Cell[], line: number): ConvertError {
    const { length } = this.#names!;
    const extra = textOfCell(cells.slice(length).find(isFilled));
    const delimiter = quote(this.#context.detected.delimiter!);
    const source =
      this.#headerLine === undefined ? say`${setting('columns')}` : `the header on line ${this.#headerLine}`;
    const message = say`This row has ${filledWidth(cells)} cells, but ${source} has ${length}, so ${quote(extra)} has no column. A cell that holds ${delimiter} must be in quotes. If the table is misread, set ${setting('delimiter')} or ${setting('skipRows')}.`;
    return new ConvertError('LONG_ROW', message, { line });
  }
}
