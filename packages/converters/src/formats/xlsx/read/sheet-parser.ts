import { limitError, type Limits } from '../../../core/limits.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import { isFilled, type Cell } from '../../../grid/cells.js';
import type { Attributes } from '../../xml/read/attributes.js';
import { columnLetters, columnOf, MAX_COLUMNS } from '../cell-names.js';
import type { CellValues } from './cell-values.js';
import { damaged } from './faults.js';
import { attributeOf, decodePlainText, isTrue, PLAIN_TEXT, type PartHandler } from './read-xml.js';
import { PLAIN_STRING, plainString, RichText } from './strings.js';

/** The most that any spreadsheet program has. */
const MAX_ROW = 2 ** 24;

const OTHER_ATTRIBUTES = String.raw`(?: (?!hidden=)[\w:]+="[^"<&]*"){0,20}`;
const PLAIN_ROW = new RegExp(String.raw`\s*<row r="(\d+)"${OTHER_ATTRIBUTES}>`, 'y');
const PLAIN_FORMULA = `<f${OTHER_ATTRIBUTES}(?:/>|>${PLAIN_TEXT}</f>)`;
const PLAIN_CELL = new RegExp(
  String.raw`<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(\w+)")?` +
    `(?: ?/>|>(?:(?:${PLAIN_FORMULA})?<v>(?!<)(${PLAIN_TEXT})</v>|<is>${PLAIN_STRING}</is>)?</c>)`,
  'y',
);

interface OpenCell {
  column: number;
  type: string | undefined;
  style: number;
  stored: string | undefined;
  hasFormula: boolean;
}

export interface SheetListener {
  warn: Warn;
  limits: Limits;
  /** Takes each row that the sheet lists, without its last empty cells. It gives `false` if no more are wanted. */
  row(cells: Cell[], line: number): boolean;
}

/** Reads the rows of a sheet. It never trusts `dimension`, which programs often get wrong. */
export class SheetParser implements PartHandler {
  readonly items = {
    name: 'row',
    readPlain: (text: string, at: number): number => this.#readPlainRows(text, at),
  };
  readonly #values: CellValues;
  readonly #listener: SheetListener;
  readonly #inline = new RichText();
  readonly #hiddenColumns = new Uint8Array(MAX_COLUMNS);
  #line = 0;
  #isRowHidden = false;
  #cells: Cell[] = [];
  #lastColumn = -1;
  #cell: OpenCell | undefined;
  #isInValue = false;
  #wantsMore = true;
  /** How many characters have come since a row ended. */
  #pending = 0;

  constructor(values: CellValues, listener: SheetListener) {
    this.#values = values;
    this.#listener = listener;
  }

  advance(length: number): boolean {
    const { limits } = this.#listener;
    if (this.#pending > limits.maxRecordChars)
      throw limitError('maxRecordChars', limits, { line: this.#line || undefined });
    this.#pending += length;
    return this.#wantsMore;
  }

  open(name: string, attributes: Attributes | undefined, parent: string | undefined): void {
    const cell = this.#cell;
    if (cell !== undefined) {
      if (name === 'v' && parent === 'c') {
        cell.stored = '';
        this.#isInValue = true;
      } else if (name === 'f') cell.hasFormula = true;
      else this.#inline.open(name);
    } else if (name === 'c' && parent === 'row') {
      const reference = attributeOf(attributes, 'r');
      this.#cell = {
        column: (this.#lastColumn = reference
          ? columnOf(reference.replaceAll('$', ''))
          : this.#lastColumn + 1),
        type: attributeOf(attributes, 't'),
        style: Number(attributeOf(attributes, 's') ?? 0),
        stored: undefined,
        hasFormula: false,
      };
    } else if (name === 'row' && parent === 'sheetData') {
      this.#startRow(
        Number(attributeOf(attributes, 'r') ?? this.#line + 1),
        isTrue(attributeOf(attributes, 'hidden')),
      );
    } else if (name === 'col' && isTrue(attributeOf(attributes, 'hidden'))) {
      this.#hiddenColumns.fill(
        1,
        Number(attributeOf(attributes, 'min')) - 1,
        Number(attributeOf(attributes, 'max')),
      );
    } else if (name === 'mergeCell') {
      this.#warnOfMerge(attributeOf(attributes, 'ref') ?? '');
    }
  }

  text(text: string): void {
    if (this.#isInValue) this.#cell!.stored += text;
    else this.#inline.text(text);
  }

  close(name: string): void {
    const cell = this.#cell;
    this.#isInValue = false;
    if (cell === undefined) {
      if (name === 'row') this.#endRow();
    } else if (name === 'c') {
      this.#cell = undefined;
      this.#endCell(cell, this.#inline.take());
    } else this.#inline.close(name);
  }

  #readPlainRows(text: string, start: number): number {
    const values = this.#values;
    for (let rowStart = start; ;) {
      PLAIN_ROW.lastIndex = rowStart;
      const row = PLAIN_ROW.exec(text);
      if (row === null) return rowStart;
      // A row that turns out not to be plain is started again by the scanner.
      this.#startRow(Number(row[1]), false);
      let at = (PLAIN_CELL.lastIndex = PLAIN_ROW.lastIndex);
      for (let cell; (cell = PLAIN_CELL.exec(text)); PLAIN_CELL.lastIndex = at) {
        at = PLAIN_CELL.lastIndex;
        const style = cell[2] === undefined ? 0 : Number(cell[2]);
        if (cell[4] !== undefined)
          this.#put(columnOf(cell[1]!), values.stored(cell[3], style, decodePlainText(cell[4])));
        else if (cell[5] !== undefined)
          this.#put(columnOf(cell[1]!), values.text(plainString(cell[5]), style));
      }
      if (!text.startsWith('</row>', at)) return rowStart;
      this.#endRow();
      rowStart = at + '</row>'.length;
    }
  }

  #startRow(line: number, isHidden: boolean): void {
    if (!(Number.isInteger(line) && line >= 0 && line <= MAX_ROW))
      throw damaged('a row has a number that no sheet has');
    this.#line = line;
    this.#isRowHidden = isHidden;
    this.#cells = [];
    this.#lastColumn = -1;
  }

  #endRow(): void {
    this.#pending = 0;
    this.#wantsMore &&= this.#listener.row(this.#cells, this.#line);
    this.#cells = [];
  }

  #endCell({ column, type, style, stored, hasFormula }: OpenCell, inline: string | undefined): void {
    if (inline !== undefined && (type === 'inlineStr' || !stored))
      return this.#put(column, this.#values.text(inline, style));
    if (stored || (stored === '' && type === 'str'))
      return this.#put(column, this.#values.stored(type, style, stored));
    if (!hasFormula) return;
    this.#put(column, null);
    const message = (): string =>
      `The formula in ${this.#nameOf(column)} has no stored value, so it was read as null. Open the workbook in a spreadsheet program, and save it.`;
    this.#listener.warn('FORMULA_WITHOUT_VALUE', message, this.#line);
  }

  #put(column: number, value: Cell | undefined): void {
    const cells = this.#cells;
    const line = this.#line;
    if (column < 0 || column >= MAX_COLUMNS) throw damaged('a cell is in a column that no sheet has', line);
    if (value === undefined) throw damaged(`the text of ${this.#nameOf(column)} is missing`, line);
    if (column < cells.length && isFilled(cells[column]) && cells[column] !== value) {
      throw damaged(`${this.#nameOf(column)} has two values`, line);
    }
    while (cells.length < column) cells.push(null);
    cells[column] = value;
    if (this.#isRowHidden && isFilled(value)) {
      this.#listener.warn(
        'HIDDEN_ROW',
        'This row is hidden or filtered out in the sheet, and was read like any other.',
        line,
      );
    }
    if (this.#hiddenColumns[column] === 1 && isFilled(value)) {
      const message = (): string =>
        `The column ${columnLetters(column)} is hidden in the sheet, and was read like any other.`;
      this.#listener.warn('HIDDEN_COLUMN', message, line);
    }
  }

  #warnOfMerge(range: string): void {
    const message = (): string =>
      `The cells ${quote(range)} are merged, so their value is only in the first. If it holds for all, unmerge and fill them.`;
    this.#listener.warn('MERGED_CELLS', message, Number(/\d+/.exec(range)?.[0]) || undefined);
  }

  #nameOf(column: number): string {
    return `${columnLetters(column)}${this.#line}`;
  }
}
