const FULL_WIDTH_OFFSET = 0xfee0;

/** A cell without the invisible marks, typographic dashes and full-width characters that exports put in figures. */
export function plainCell(cell: string): string {
  return cell
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .replace(/[\uff01-\uff5e]/g, (char) => String.fromCharCode(char.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/\s+/g, ' ')
    .trim();
}
