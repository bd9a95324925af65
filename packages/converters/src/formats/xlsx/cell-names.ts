export const MAX_COLUMNS = 16_384;

const BEFORE_A = 64;

/** The letters of a column that is counted from 0. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(BEFORE_A + 1 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** The column, from 0, of a reference such as `AB12`, or -1 if it starts with no letter. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < reference.length; at++) {
    const letter = (reference.charCodeAt(at) & ~0x20) - BEFORE_A;
    if (letter < 1 || letter > 26) break;
    column = column * 26 + letter;
  }
  return column - 1;
}
