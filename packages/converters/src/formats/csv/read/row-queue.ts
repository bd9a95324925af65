import { splitQuotedRows, type Dialect } from './split-cells.js';

/** `cells` may be overwritten for the next row, so a sink that keeps them must copy them. */
export type RowSink = (cells: string[], line: number) => void;

const BATCH_ROWS = 512;

/** Gathers rows with quotes into batches for csv-parse, and keeps the plain rows between them in order. */
export class RowQueue {
  readonly #dialect: Dialect;
  readonly #sink: RowSink;
  #quoted: string[] = [];
  #waiting: { cells: string[] | undefined; line: number }[] = [];

  constructor(dialect: Dialect, sink: RowSink) {
    this.#dialect = dialect;
    this.#sink = sink;
  }

  addPlain(cells: string[], line: number): void {
    if (this.#waiting.length === 0) this.#sink(cells, line);
    else if (this.#waiting.push({ cells: cells.slice(), line }) >= BATCH_ROWS) this.flush();
  }

  addQuoted(row: string, line: number): void {
    this.#quoted.push(row);
    if (this.#waiting.push({ cells: undefined, line }) >= BATCH_ROWS) this.flush();
  }

  flush(): void {
    const waiting = this.#waiting;
    if (waiting.length === 0) return;
    const parsed = splitQuotedRows(this.#quoted, this.#dialect);
    this.#waiting = [];
    this.#quoted = [];
    let next = 0;
    for (const { cells, line } of waiting) this.#sink(cells ?? parsed[next++]!, line);
  }
}
