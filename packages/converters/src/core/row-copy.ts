// Most rows only pass from one text format to another. A reader may copy their cells into the writer's lines, and
// make no dict of them. Every row that it is unsure of still becomes a record.

/** How a writer spells any row but its first, if all cells are text that needs no quotes or escapes of its own. */
export interface LineForm {
  /** What stands before each cell, and after the last. */
  joints: readonly string[];
  /** A pattern for such a cell, if it is not empty and has none of `stops`, the inside of a character class. */
  plainCell(stops: string): string;
  /** The texts that the first cell must not be. */
  notFirst: readonly string[];
}

/** Allows a reader to copy rows that have these keys, each named once. Their other keys are not wanted. */
export interface RowCopy {
  keys: readonly string[];
  form: LineForm;
}

/** Stands among records for rows that are already in the writer's form. A writer only counts them. */
export class CopiedRows {
  /** In UTF-8. */
  readonly bytes: Uint8Array;
  readonly count: number;

  constructor(bytes: Uint8Array, count: number) {
    this.bytes = bytes;
    this.count = count;
  }
}
