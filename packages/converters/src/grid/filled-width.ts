/** The position of a row's last filled cell, from 1, or 0 if it has none. */
export function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}
