import { ConvertError } from '../core/convert-error.js';
import { say, setting } from '../core/message.js';
import type { ReadContext } from '../core/read-context.js';
import type { Emit } from '../core/records.js';
import { isFilled, type Cell } from './cells.js';
import { checkGridOptions, givenHeader } from './check-options.js';
import type { ReadJson } from './column-types.js';
import { Body } from './find/body.js';
import { findHead } from './find/head.js';
import { commonest } from './find/kinds.js';
import { isPlainStart } from './find/preamble.js';
import { Row, type Spelling } from './find/row.js';
import type { GridOptions } from './options.js';
import { Table } from './table.js';

/** A table's start is found in a sample that ends with whichever of these comes first. Comments count as cells only. */
const SAMPLE_ROWS = 200;
const SAMPLE_CELLS = 20_000;

/** What the grid needs from the format that feeds it. */
export interface GridFeed {
  readJson: ReadJson;
  /**
   * In a text format: how the row that is being added was written. There a row may have too few or too many cells.
   * In other formats a cell that a row lacks is `null`, and one beyond the header is kept as `column_N`.
   */
  spelling?(): Spelling;
}

/** What a format needs to know the ordinary rows by their text. */
export interface SteadyTable {
  names: readonly string[];
  unusualCells: readonly (readonly string[] | undefined)[];
}

/**
 * Finds the table among rows of cells, and emits its rows as dicts. Cells keep their types. `context.detected` is
 * told what was found.
 *
 * The first rows are a sample, in which `findHead` finds the header. `Body` sorts the rows below it, and `Table`
 * makes dicts of those that are data. Then the grid is steady: a row that `Body.isOrdinary` goes straight to `Table`.
 *
 * @example
 * const grid = new Grid({}, context, emit, { readJson: parseJson });
 * grid.add(['sku', 'price'], 1);
 * grid.add(['A1', 2.5], 2);
 * grid.end(); // has emitted { sku: 'A1', price: 2.5 }
 */
export class Grid {
  readonly #options: GridOptions;
  readonly #context: ReadContext;
  readonly #emit: Emit;
  readonly #feed: GridFeed;
  /** Whether every row is data, so that nothing is looked for. */
  readonly #isBare: boolean;
  #rowsAbove = 0;
  #blanksAbove = 0;
  /** How many blank rows stand between all rows, in a file that is double-spaced. */
  #spacing = 0;
  /** The last rows, which `footerRows` may leave out, and how many rows they are with the blank ones. */
  readonly #tail: Row[] = [];
  #tailRows = 0;
  #sample: Row[] = [];
  #sampleSize = { rows: 0, cells: 0 };
  /** Which table the rows belong to, from 1, and its body once its header is found. */
  #tableCount = 1;
  #body: Body | undefined;
  /** Makes the dicts, while the rows are those of the wanted table. */
  #table: Table | undefined;
  #isSteady = false;

  constructor(options: GridOptions, context: ReadContext, emit: Emit, feed: GridFeed) {
    checkGridOptions(options);
    this.#options = options;
    this.#context = context;
    this.#emit = emit;
    this.#feed = feed;
    this.#isBare = givenHeader(options) === false;
  }

  /**
   * Takes every row from the first on, a blank one as `[]` or as empty cells. `cells` may be reused afterwards. A text
   * format gives only `[]` for a blank row, and a `fault` to be thrown if the row turns out to be part of the table.
   */
  add(cells: readonly Cell[], line: number, fault?: ConvertError): void {
    if (this.#isSteady && fault === undefined && this.#body!.isOrdinary(cells))
      return this.#take(cells, line);
    const { skipRows = 0, footerRows } = this.#options;
    const place = { line, rowsAbove: this.#rowsAbove++, blanksAbove: this.#blanksAbove };
    if (place.rowsAbove < skipRows) return;
    this.#isSteady = false;
    if (this.#feed.spelling ? cells.length === 0 : !cells.some(isFilled)) {
      this.#blanksAbove++;
      return;
    }
    this.#blanksAbove = 0;
    const row = new Row(cells, place, this.#feed.spelling?.(), fault);
    if (this.#body === undefined) this.#rowsAbove += (row.spelling?.height ?? 1) - 1;
    if (footerRows) return this.#delay(row, footerRows);
    this.#sort(row);
    this.#isSteady = this.#body?.isSteady ?? false;
  }

  /** Whether an ordinary row would now be emitted as it is, and change nothing. Then it need not be added. */
  get passesRowsOn(): boolean {
    return this.#isSteady && this.#table?.takesRowsAsTheyAre === true;
  }

  /** For a grid that `passesRowsOn`. */
  steadyTable(): SteadyTable {
    return { names: this.#table!.columns, unusualCells: this.#body!.unusualCells };
  }

  /** Counts rows at the top that the format has skipped itself. */
  skip(rows: number): void {
    this.#rowsAbove += rows;
  }

  /** Emits the rows that are held back, when a fault keeps the rest from coming. */
  flush(): void {
    if (this.#sample.length > 0) this.#startTable();
    this.#body?.flush();
    this.#table?.releaseRows();
  }

  end(): void {
    while (this.#body?.isHolding ?? true) {
      if (this.#body === undefined) this.#startTable();
      else this.#body.sortHeld(true);
    }
    this.#endTable();
    const { table = 1 } = this.#options;
    if (table <= this.#tableCount) return;
    const found = this.#tableCount === 1 ? 'one was' : `${this.#tableCount} were`;
    const message = say`${setting('table')} asks for table ${table}, but only ${found} found. If one was missed, say where it starts with ${setting('skipRows')}.`;
    throw new ConvertError('TABLE_NOT_FOUND', message);
  }

  #delay(row: Row, footerRows: number): void {
    const tail = this.#tail;
    this.#tailRows += tail.push(row) === 1 ? 0 : row.blanksAbove + 1;
    while (this.#tailRows >= footerRows) {
      const first = tail.shift()!;
      this.#tailRows -= tail[0]!.blanksAbove + 1;
      this.#sort(first);
    }
  }

  #sort(row: Row): void {
    row.isSetOff = row.blanksAbove > this.#spacing;
    if (this.#body !== undefined) return this.#body.add(row);
    const count = this.#sample.push(row);
    const size = this.#sampleSize;
    size.cells += row.length;
    if (!row.startsWithHash) size.rows++;
    const { columns, headerRows = 1 } = this.#options;
    const isFull = size.rows >= SAMPLE_ROWS || (size.cells >= SAMPLE_CELLS && count > SAMPLE_ROWS / 4);
    const isPlain = count === 2 && isPlainStart(this.#sample[0]!, row);
    if ((this.#isBare && columns) || ((isFull || isPlain) && count >= headerRows)) this.#startTable();
  }

  #startTable(): void {
    const rows = this.#sample;
    this.#sample = [];
    this.#sampleSize = { rows: 0, cells: 0 };
    const isFirst = this.#tableCount === 1;
    if (isFirst && rows.length > 3) {
      this.#spacing = rows.slice(1).reduce((least, row) => Math.min(least, row.blanksAbove), Infinity);
      for (const row of rows) row.isSetOff = row.blanksAbove > this.#spacing;
    }
    const given = this.#options;
    const isWanted = this.#tableCount === (given.table ?? 1);
    const { warn, detected } = isWanted ? this.#context : { warn(): void {}, detected: {} };
    const { titles, header, names, rest } = findHead(
      rows,
      isFirst ? given : { ...given, skipRows: undefined },
      {
        warn,
        detected,
      },
    );
    if (isWanted) {
      const fault = header.find((row) => row.fault)?.fault;
      if (fault) throw fault;
      const head = { names, line: header.at(-1)?.line };
      this.#table = new Table(head, given, this.#context, this.#emit, this.#feed);
    }
    this.#body = new Body({
      titles,
      header,
      width:
        given.columns?.length ??
        (header.length > 0 ? names.length : (commonest(rest.map(({ length }) => length)) ?? 0)),
      findsTables: !this.#isBare && given.footerRows !== 0,
      findsNotes: !this.#isBare && given.footerRows === undefined,
      doubtsHeader: given.headerRows === undefined,
      warn,
      detected,
      onRow: ({ values, line, fault }) => {
        if (fault && isWanted) throw fault;
        this.#take(values, line);
      },
      onNextTable: (row) => this.#nextTable(row),
      onUnsorted: (row) => this.#sort(row),
    });
    // A blank row above a table without a header is not within it.
    const [first] = rest;
    if (header.length === 0 && first) first.isSetOff = false;
    for (const row of rest)
      if (row === first) this.#body.add(row);
      else this.#sort(row);
  }

  /** Passes on a row of data, or only counts it if its table is not the wanted one. */
  #take(cells: readonly Cell[], line: number): void {
    if (this.#table) return this.#table.add(cells, line);
    const { otherTables } = this.#context;
    otherTables.set(this.#tableCount, (otherTables.get(this.#tableCount) ?? 0) + 1);
  }

  #endTable(): void {
    this.#table?.end();
    this.#body!.end();
    this.#table = this.#body = undefined;
    this.#isSteady = false;
  }

  #nextTable(header: Row): void {
    this.#endTable();
    this.#context.detected.tableCount = ++this.#tableCount;
    if (this.#options.table !== undefined) return;
    const message = say`Another table starts at ${header.shown}, and only the first was read. To read that one, try ${setting('table', 2)}. To keep every row, try ${setting('footerRows', 0)}.`;
    this.#context.warn('MORE_TABLES', message, header.line);
  }
}
