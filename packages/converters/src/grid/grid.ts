import type { ReadContext } from '../core/read-context.js';
import type { Emit } from '../core/records.js';
import { isFilled, type Cell } from './cells.js';
import { checkGridOptions } from './check-options.js';
import type { ReadJson } from './column-types.js';
import type { GridOptions } from './options.js';
import { Table } from './table.js';

/** What the grid needs from the format that feeds it. */
export interface GridFeed {
  readJson: ReadJson;
}

/**
 * Finds the table among rows of cells, and emits its rows as dicts. Cells keep their types. A cell that a row lacks
 * is `null`, and one beyond the header is kept as `column_N`. `context.detected` is told the columns.
 *
 * @example
 * const grid = new Grid({}, context, emit, { readJson: parseJson });
 * grid.add(['sku', 'price'], 1);
 * grid.add(['A1', 2.5], 2);
 * grid.end(); // has emitted { sku: 'A1', price: 2.5 }
 */
export class Grid {
  readonly #table: Table;
  #rowsToSkip: number;

  constructor(options: GridOptions, context: ReadContext, emit: Emit, feed: GridFeed) {
    checkGridOptions(options);
    this.#table = new Table(options, context, emit, feed.readJson, true);
    this.#rowsToSkip = options.skipRows ?? 0;
  }

  /** Takes every row from the first on, a blank one as `[]` or as empty cells. `cells` may be reused afterwards. */
  add(cells: readonly Cell[], line: number): void {
    if (this.#rowsToSkip > 0) this.#rowsToSkip--;
    else if (cells.some(isFilled)) this.#table.add(cells, line);
  }

  /** Emits the rows that are held back, when a fault keeps the rest from coming. */
  flush(): void {
    this.#table.releaseRows();
  }

  end(): void {
    this.#table.end();
  }
}
