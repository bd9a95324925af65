/** What a cell holds. Text formats give only strings, and a date is its text. `null` and `''` are both empty. */
export type Cell = string | number | bigint | boolean | null;

export function isFilled(cell: Cell | undefined): boolean {
  return cell !== '' && cell !== null && cell !== undefined;
}

/** The position of a row's last filled cell, from 1, or 0 if it has none. */
export function filledWidth(cells: readonly Cell[]): number {
  return cells.findLastIndex(isFilled) + 1;
}

export function textOfCell(cell: Cell | undefined): string {
  return String(cell ?? '');
}
