import type { ConvertError } from '../../core/convert-error.js';
import { quote } from '../../core/quote.js';
import { filledWidth, isFilled, textOfCell, type Cell } from '../cells.js';
import { JUDGED_COLUMNS, kindOf, type Kind } from './kinds.js';

/** What the way in which a row was written says of it, beyond its cells. Only a text format has that. */
export interface Spelling {
  readonly text: string;
  /** Whether its first cell, or every cell, is marked as text, as quotes do. */
  readonly startsMarked: boolean;
  readonly isAllMarked: boolean;
  /** Whether what splits it might be the commas of a sentence. */
  readonly isProse: boolean;
  /** How many rows `skipRows` counts for it. */
  readonly height: number;
}

export interface RowPlace {
  line: number;
  /** The value of `skipRows` that would make it the first row. */
  rowsAbove: number;
  /** How many blank rows stand right above it. */
  blanksAbove: number;
}

/** A row that is not blank, and is kept for a guess. */
export class Row {
  readonly values: readonly Cell[];
  readonly line: number;
  readonly rowsAbove: number;
  readonly blanksAbove: number;
  readonly spelling: Spelling | undefined;
  /** Why it cannot be a row of the table, though it may be a title or a note. */
  readonly fault: ConvertError | undefined;
  /** How many of its cells are filled, and the position of the last of those, from 1. */
  readonly filled: number;
  readonly width: number;
  /** Whether more blank rows stand above it than between all rows. */
  isSetOff: boolean;
  #cells: string[] | undefined;
  #kinds: Kind[] | undefined;

  constructor(values: readonly Cell[], place: RowPlace, spelling?: Spelling, fault?: ConvertError) {
    this.values = values.slice();
    this.line = place.line;
    this.rowsAbove = place.rowsAbove;
    this.blanksAbove = place.blanksAbove;
    this.isSetOff = place.blanksAbove > 0;
    this.spelling = spelling;
    this.fault = fault;
    const isShown = spelling ? isFilled : (cell: Cell): boolean => textOfCell(cell).trim() !== '';
    this.filled = values.filter(isShown).length;
    this.width = values.findLastIndex(isShown) + 1;
  }

  /** How many cells it has. Only in a text format do empty last cells say anything. */
  get length(): number {
    return this.spelling ? this.values.length : filledWidth(this.values);
  }

  /** The text of its first cells, without outer spaces. */
  get cells(): readonly string[] {
    return (this.#cells ??= this.values.slice(0, JUDGED_COLUMNS).map((cell) => textOfCell(cell).trim()));
  }

  get kinds(): readonly Kind[] {
    return (this.#kinds ??= this.cells.map(kindOf));
  }

  /** Whether it fills one cell at most. */
  get isLone(): boolean {
    return this.filled < 2;
  }

  /** Whether it is a blank row of a program that marks every cell, and no row of empty values. */
  get isAsBlank(): boolean {
    return this.filled === 0 && (this.spelling?.isAllMarked ?? true);
  }

  get isProse(): boolean {
    return this.spelling?.isProse ?? false;
  }

  get startsWithHash(): boolean {
    return this.cells[0]!.startsWith('#') && !this.spelling?.startsMarked;
  }

  /** Whether its first cell is a key such as `Account:`. */
  get startsWithKey(): boolean {
    return /[:：]$/.test(this.cells[0]!);
  }

  /** The row for a message. */
  get shown(): string {
    return quote(this.spelling?.text ?? this.cells.slice(0, this.width).join(', '));
  }
}

/** Up to `most` rows that follow `rows[index]` and fill several cells, as far as the next blank row. */
export function rowsBelow(rows: readonly Row[], index: number, most = 30): Row[] {
  const below: Row[] = [];
  for (let at = index + 1; at < rows.length && below.length < most; at++) {
    const row = rows[at]!;
    if (row.isSetOff && below.length > 0) break;
    if (!row.isLone) below.push(row);
  }
  return below;
}

/** `"Stock" was` or `"Stock" and 2 more rows were`. */
export function subjectOf(rows: readonly Row[]): string {
  const more = rows.length - 1;
  return `${rows[0]!.shown} ${more === 0 ? 'was' : `and ${more} more ${more === 1 ? 'row' : 'rows'} were`}`;
}
