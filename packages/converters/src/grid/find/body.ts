import { say, setting } from '../../core/message.js';
import type { ReadContext } from '../../core/read-context.js';
import { isFilled, textOfCell, type Cell } from '../cells.js';
import { doubtHeader } from './header-doubts.js';
import { hasSameCells, interrupts, judgeHeld } from './interruption.js';
import { columnsOf, commonest, isTyped } from './kinds.js';
import { variesHeader, type KnownTable } from './next-table.js';
import { isPlainNote } from './notes.js';
import { subjectOf, type Row } from './row.js';

/** The first rows show what the columns hold. */
const KNOWN_ROWS = 50;

export interface BodySettings extends Pick<ReadContext, 'warn' | 'detected'> {
  /** The rows that were skipped above the table. */
  titles: readonly Row[];
  /** The rows of the header, if there is one. */
  header: readonly Row[];
  width: number;
  /** Whether to look for the header again and for further tables, for notes, and for a better header. */
  findsTables: boolean;
  findsNotes: boolean;
  doubtsHeader: boolean;
  /** Takes each row of the table. */
  onRow(row: Row): void;
  /** Told that the table has ended, since another starts. */
  onNextTable(header: Row): void;
  /** Takes back a held row that is still to be sorted, by this body or by that of the next table. */
  onUnsorted(row: Row): void;
}

/** Sorts what stands below a header into the table's rows, the header again, notes, and the next table. */
export class Body {
  readonly #settings: BodySettings;
  readonly #first: Row[] = [];
  #known: KnownTable | undefined;
  /** The rows from a blank row or a comment on, while it is open what they are. */
  #held: Row[] = [];
  /** A cell by which the header is known again, and its column. */
  readonly #name: Cell | undefined;
  readonly #nameColumn: number;
  /** The first cell of the preamble, which may come again with the header. */
  readonly #title: Cell | undefined;
  /** The rows of the header that are still to come, when it comes again. */
  #headerToCome: readonly Row[] = [];
  /** The last rows, if they look like notes but have no blank row above them. */
  #lastNotes: Row[] = [];
  /** The most cells that a row has without a doubt. It is known once the first rows have been reviewed. */
  #usualLength: number | undefined;

  constructor(settings: BodySettings) {
    this.#settings = settings;
    const names = settings.findsTables && settings.width > 1 ? (settings.header[0]?.values ?? []) : [];
    this.#nameColumn = Math.max(0, names.findIndex(isFilled));
    this.#name = names[this.#nameColumn];
    this.#title = settings.titles[0]?.values[0] || undefined;
  }

  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  /** Whether nothing is in doubt, so that an ordinary row needs no `add`. */
  get isSteady(): boolean {
    const waiting = this.#held.length + this.#headerToCome.length + this.#lastNotes.length;
    return this.#usualLength !== undefined && waiting === 0;
  }

  /** By column, the texts that keep a row from being ordinary. */
  get unusualCells(): string[][] {
    const cells: string[][] = [this.#title === undefined ? [] : [textOfCell(this.#title)]];
    if (this.#name !== undefined) (cells[this.#nameColumn] ??= []).push(textOfCell(this.#name));
    return cells;
  }

  /** Whether a row that follows no blank row is plainly one of a steady table. CSV has this as a pattern too. */
  isOrdinary(cells: readonly Cell[]): boolean {
    const first = cells[0];
    if (cells.length > this.#usualLength! || cells[this.#nameColumn] === this.#name) return false;
    if (first === this.#title || (typeof first === 'string' && first[0] === '#')) return false;
    if (isFilled(cells[1]) || cells.findLastIndex(isFilled) > 1) return true;
    if (this.#settings.width === 1) return isFilled(first);
    return cells.length > 1 && isFilled(first) && !/\s/.test(textOfCell(first));
  }

  add(row: Row): void {
    const { findsTables, width } = this.#settings;
    const mayEnd = findsTables && width > 1 && this.#first.length > 0;
    const isTitleAgain = row.values[0] === this.#title;
    if (!this.isHolding && !(mayEnd && (isTitleAgain || interrupts(row, width)))) return this.#take(row);
    this.#held.push(row);
    this.sortHeld(false);
  }

  /** Sorts what it can of the held rows. If `isEnd`, that is at least one. */
  sortHeld(isEnd: boolean): void {
    const held = this.#held;
    const verdict = judgeHeld(held, this.#table, isEnd);
    if (verdict === undefined) return;
    const { found, dataEnd, restStart } = verdict;
    if (found === 'notes' && !this.#settings.findsNotes) return this.flush();
    this.#held = [];
    for (const row of held.slice(0, dataEnd)) this.#take(row);
    const rest = held.slice(restStart);
    if (found === 'notes') this.#reportNotes(held.slice(dataEnd));
    else if (found === 'too many') this.#doubtFooter(held);
    else if (found === 'header again') this.#take(rest.shift()!);
    else if (found === 'next table') this.#settings.onNextTable(rest[0]!);
    for (const row of rest) this.#settings.onUnsorted(row);
  }

  /** Passes on the rows that are held, as rows of the table. */
  flush(): void {
    for (const row of this.#held.splice(0)) this.#take(row);
  }

  /** Reports the doubts that are left, once the table has ended. */
  end(): void {
    if (this.#usualLength === undefined) this.#review();
    if (this.#lastNotes.length > 0) this.#doubtFooter(this.#lastNotes);
  }

  get #table(): KnownTable {
    if (this.#known !== undefined) return this.#known;
    const { titles, header, width } = this.#settings;
    const rows = this.#first;
    const isProse = rows.some((row) => row.isProse);
    const keys = new Set(titles.filter(({ kinds }) => kinds[0] === 'text').map(({ cells }) => cells[0]!));
    return (this.#known = { keys, header, width, rows, isProse, columns: columnsOf(rows) });
  }

  #take(row: Row): void {
    const { header, width, findsTables, findsNotes, warn, onRow, onNextTable, onUnsorted } = this.#settings;
    if (findsTables && width > 1 && header.length > 0) {
      if (this.#skipsHeader(row)) return;
      if (this.#first.length > 0 && variesHeader(row, header[0]!)) {
        onNextTable(row);
        return onUnsorted(row);
      }
    }
    onRow(row);
    if (width === 1 && row.isSetOff) {
      const message =
        'This blank row was skipped. In a table of one column, it may stand for an empty value.';
      warn('BLANK_ROW_SKIPPED', message, row.line - 1);
    }
    const mayBeNote = findsNotes && width > 1 && row.isLone && row.length > 1 && this.#first.length > 1;
    if (mayBeNote && isPlainNote(row, this.#table)) {
      if (this.#lastNotes.length < KNOWN_ROWS) this.#lastNotes.push(row);
      return;
    }
    if (!row.isLone || this.#lastNotes.length === 0) this.#lastNotes = [];
    else if (this.#lastNotes.length < KNOWN_ROWS) this.#lastNotes.push(row);
    if (this.#usualLength !== undefined) return this.#checkShift(row);
    this.#known = undefined;
    if (this.#first.push(row) === KNOWN_ROWS) this.#review();
  }

  /** Skips a row that is the header, or a further row of it, again. */
  #skipsHeader(row: Row): boolean {
    const { header, warn } = this.#settings;
    const [expected, ...rest] = this.#headerToCome.length > 0 ? this.#headerToCome : header;
    this.#headerToCome = [];
    if (!hasSameCells(row, expected!)) return false;
    // A writer tells a row of data from the header by marking the cells of only one of them.
    if (row.spelling?.isAllMarked !== expected!.spelling?.isAllMarked) {
      if (!this.#table.columns.some(({ kind }) => isTyped(kind))) return false;
      warn(
        'HEADER_AGAIN',
        "This row has the header's names, but is quoted otherwise, so it was read as data.",
        row.line,
      );
      return false;
    }
    this.#headerToCome = rest;
    const message = say`This row is the header again, so it was skipped, with any titles above it. To keep every row, try ${setting('footerRows', 0)}.`;
    warn('HEADER_AGAIN', message, row.line);
    return true;
  }

  #review(): void {
    const { header, width, doubtsHeader, warn } = this.#settings;
    const [top] = header;
    const rows = this.#first;
    const doubt = doubtsHeader && top ? doubtHeader(top, rows) : undefined;
    if (doubt) warn('HEADER_DOUBTFUL', doubt, top!.line);
    const lengths = rows.map(({ length }) => length).sort((a, b) => a - b);
    const isSpelled = (top ?? rows[0])?.spelling !== undefined;
    this.#usualLength = isSpelled ? Math.max(width, commonest(lengths) ?? 0) : Infinity;
    for (const row of rows) this.#checkShift(row);
  }

  #checkShift(row: Row): void {
    const usual = this.#usualLength!;
    if (row.length <= usual || row.width > this.#settings.width || row.values.at(-1) !== '') return;
    const message = (): string =>
      `This row has ${row.length} cells where most have ${usual}. The last is empty, but the values may be shifted. A cell that holds the delimiter must be in quotes.`;
    this.#settings.warn('ROW_SHIFTED', message, row.line);
  }

  #reportNotes(notes: readonly Row[]): void {
    const count = notes.reduce((sum, row) => sum + 1 + row.blanksAbove, -notes[0]!.blanksAbove);
    const shown = notes.filter((row) => row.filled > 0);
    this.#settings.detected.footerRows = count;
    const message = say`${subjectOf(shown)} skipped as notes below the table. If that is right, try ${setting('footerRows', count)}. To keep every row, try ${setting('footerRows', 0)}.`;
    this.#settings.warn('FOOTER_SKIPPED', message, shown[0]!.line);
  }

  #doubtFooter(rows: readonly Row[]): void {
    const count = rows.length < KNOWN_ROWS ? rows.length : undefined;
    const message = say`${subjectOf(rows)} read as data. If those are notes below the table, try ${setting('footerRows', count)}.`;
    this.#settings.warn('FOOTER_DOUBTFUL', message, rows[0]!.line);
  }
}
