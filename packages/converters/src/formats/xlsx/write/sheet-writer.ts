import { ConvertError } from '../../../core/convert-error.js';
import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { RecordWriter } from '../../../core/records.js';
import type { Note, Warn } from '../../../core/warnings.js';
import { flattenRow } from '../../../grid/flatten-row.js';
import { LOOKAHEAD_ROWS } from '../../../grid/lookahead.js';
import { toPlainNumber } from '../../../grid/numbers.js';
import { columnLetters, MAX_COLUMNS } from '../cell-names.js';
import { cellXml, ColumnValues, Serial, textCellXml, type CellContent } from './cells.js';
import { DECLARATION, NAMESPACE } from './parts.js';
import { heightXml, widthsXml } from './sizes.js';

/** Excel's rows, less the header. */
export const MAX_ROWS = 1_048_575;

const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft" activeCell="A2" sqref="A2"/></sheetView></sheetViews>';

export interface SheetSettings {
  columns: readonly string[];
  /** The columns whose ISO text is written as dates. As in reading, another letter case will do. */
  dateColumns: readonly string[];
  warn: Warn;
  /** Absent if the user has said which types the columns have. */
  note: Note | undefined;
}

export function tooManyRows(): ConvertError {
  return new ConvertError(
    'BAD_VALUE',
    'A sheet of Excel holds 1,048,575 rows below its header, and there are more. Split them, or write CSV.',
  );
}

/** Turns rows into the XML of a sheet. It holds the first ones back, to fit the columns to them. */
export class SheetWriter implements RecordWriter {
  readonly #settings: SheetSettings;
  readonly #letters: readonly string[];
  readonly #values: readonly ColumnValues[];
  readonly #positions: ReadonlyMap<string, number>;
  #held: CellContent[][] | undefined = [];
  #count = 0;

  constructor(settings: SheetSettings) {
    const { columns, dateColumns, warn } = settings;
    if (columns.length > MAX_COLUMNS) {
      const message = `There are ${columns.length.toLocaleString('en-US')} columns, but a sheet of Excel holds 16,384. Leave some out, or write CSV.`;
      throw new ConvertError('BAD_VALUE', message);
    }
    const isDates = (name: string): boolean =>
      dateColumns.some((wanted) =>
        columns.includes(wanted) ? wanted === name : wanted.toLowerCase() === name.toLowerCase(),
      );
    this.#settings = settings;
    this.#letters = columns.map((_, at) => columnLetters(at));
    this.#values = columns.map((name) => new ColumnValues(name, isDates(name), warn));
    this.#positions = new Map(columns.map((name, at) => [name, at]));
  }

  /** The header and the rows so far. */
  get range(): string | undefined {
    return this.#letters.length === 0 ? undefined : `A1:${this.#letters.at(-1)!}${this.#count + 1}`;
  }

  write(record: unknown): string {
    if (this.#count === MAX_ROWS) throw tooManyRows();
    const cells = this.#cellsOf(record, ++this.#count);
    if (this.#held === undefined) return this.#rowXml(cells, this.#count + 1);
    return this.#held.push(cells) === LOOKAHEAD_ROWS ? this.#release() : '';
  }

  end(): string {
    const { range } = this;
    if (range === undefined && this.#count > 0) {
      this.#settings.warn('NO_COLUMNS', 'The rows have no keys, so nothing was written for them.');
    }
    return `${this.#release()}</sheetData>${range ? `<autoFilter ref="${range}"/>` : ''}</worksheet>`;
  }

  #cellsOf(record: unknown, row: number): CellContent[] {
    const { columns, warn } = this.#settings;
    const { names, values } = flattenRow(record, row);
    const cells = new Array<CellContent>(columns.length).fill(null);
    for (let index = 0; index < names.length; index++) {
      const name = names[index]!;
      // Most rows have the same keys in the same order, and need no look-up.
      const at = columns[index] === name ? index : this.#positions.get(name);
      if (at !== undefined) cells[at] = this.#values[at]!.contentOf(values[index], row);
      else
        warn(
          'COLUMN_LEFT_OUT',
          () => say`${quote(name)} is not in ${setting('columns')}, so its values were left out.`,
        );
    }
    return cells;
  }

  #rowXml(cells: readonly CellContent[], line: number): string {
    const number = String(line);
    let xml = '';
    for (let at = 0; at < cells.length; at++) xml += cellXml(this.#letters[at]! + number, cells[at]!);
    return `<row r="${number}"${heightXml(cells)}>${xml}</row>`;
  }

  /** The start of the sheet and the rows that were held, the first time. */
  #release(): string {
    const held = this.#held;
    if (held === undefined) return '';
    this.#held = undefined;
    const { columns, warn } = this.#settings;
    const start = `${DECLARATION}<worksheet ${NAMESPACE}>`;
    if (columns.length === 0) return `${start}<sheetData>`;
    this.#offerTypes(held);
    const header = columns.map((name, at) => {
      const text = new ColumnValues(name, false, warn).contentOf(name, 0) as string;
      const first = held.find((cells) => cells[at] !== null)?.[at];
      const isNumeric = typeof first === 'number' || first instanceof Serial;
      return textCellXml(`${this.#letters[at]!}1`, text, isNumeric ? 'rightHeader' : 'header');
    });
    const rows = held.map((cells, at) => this.#rowXml(cells, at + 2));
    return `${start}${FROZEN_HEADER}${widthsXml(columns, held)}<sheetData><row r="1">${header.join('')}</row>${rows.join('')}`;
  }

  #offerTypes(sample: readonly CellContent[][]): void {
    const { columns, note } = this.#settings;
    const name = columns.find((_, at) => {
      const filled = sample.map((cells) => cells[at]).filter((cell) => cell !== null && cell !== '');
      const areAll = (fits: (text: string) => boolean): boolean =>
        filled.every((cell) => typeof cell === 'string' && fits(cell));
      return (
        filled.length > 0 &&
        (areAll((text) => toPlainNumber(text, undefined) !== undefined) ||
          areAll((text) => /^(?:true|false)$/i.test(text)))
      );
    });
    if (name === undefined) return;
    note?.(
      'TYPES_AVAILABLE',
      say`The column ${quote(name)} is text, and was written as text. For numbers and booleans, try ${setting('types', 'auto')}.`,
    );
  }
}
