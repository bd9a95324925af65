// Where the table starts, below titles and `key,value` rows. The cases are in `preamble.test.ts`.
import { columnsOf, isTyped, type Column } from './kinds.js';
import { judgeFirstRow, standsAboveValues } from './names-or-data.js';
import { rowsBelow, type Row } from './row.js';
import { countTitles } from './titles.js';

/** More rows of keys and values than these are a table. */
const MAX_PAIRS = 100;
/** As many amounts as a statement has above its dated rows: two balances and a limit, say. */
const MAX_BALANCES = 3;

const isLowerCase = ({ cells, width }: Row): boolean =>
  cells.slice(0, width).every((cell) => /^\p{Ll}/u.test(cell));

/** Whether `rows`, which no blank row parts, are a table of their own above one with these `later` columns. */
function isTable([head, ...body]: readonly Row[], later: readonly Column[]): boolean {
  if (head === undefined || body.length === 0 || head.startsWithKey) return false;
  const columns = columnsOf(body);
  if (isTyped(columns[0]!.kind) || body.length > MAX_PAIRS) return true;
  if (head.kinds.some(isTyped) && !standsAboveValues(head, columns)) return false;
  if (head.filled > 2) return body.length > 1 || head.width >= later.length;
  if (head.width > 2) return false;
  if (isLowerCase(head) && !body.some(isLowerCase)) return true;
  const [{ kinds }] = body as [Row];
  const hasLikeValues =
    body.length > 1 && isTyped(kinds[1]) && body.every((row) => row.kinds[1] === kinds[1]);
  return hasLikeValues && !(body.length <= MAX_BALANCES && later.some(({ kind }) => kind === 'date'));
}

function paragraphsOf(rows: readonly Row[]): Row[][] {
  const paragraphs: Row[][] = [[]];
  for (const row of rows) {
    if (row.isSetOff) paragraphs.push([]);
    if (!row.isLone) paragraphs.at(-1)!.push(row);
  }
  return paragraphs;
}

/** Whether a row heads groups of the columns that the row below it names, as `,2019,,2020,` does. */
function isUpperHeader(row: Row, below: Row): boolean {
  const hasGaps = row.filled > 1 && row.width > row.filled;
  return hasGaps && !below.isSetOff && row.width <= below.length && !row.startsWithKey;
}

/** Whether the rows from `start` up to `index` are a preamble, so that the table starts at `index`. */
function endsPreamble(rows: readonly Row[], start: number, index: number): boolean {
  const row = rows[index]!;
  const previous = rows[index - 1]!;
  const block = rows.slice(start, index);
  const pairs = block.filter((one) => !one.isLone && (row.isProse || !one.isProse));
  const isWider =
    block[0]!.isLone && block[0]!.width >= row.width
      ? false
      : pairs.every(({ filled }) => filled < row.filled);
  // A lone row that is padded like the others may be a sparse row of the table.
  const isSetOff =
    row.isSetOff ||
    previous.isAsBlank ||
    (previous.isLone && (previous.isSetOff || previous.length < row.length));
  if (!isWider && !isSetOff) return false;

  const below = rowsBelow(rows, index);
  const columns = columnsOf(below);
  if (below.length === 0)
    return isWider && row.isSetOff && row.filled > 2 && !row.kinds.some(isTyped) && !holdsTable();
  const isNames = standsAboveValues(row, columns);
  const isData = judgeFirstRow(row, columns) === 'data';
  const hasKeys = pairs.length > 0 && pairs.every((one) => one.startsWithKey) && !row.startsWithKey;
  const widest = Math.max(0, ...pairs.map(({ filled }) => filled));
  function holdsTable(): boolean {
    return paragraphsOf(block).some((paragraph) => isTable(paragraph, columns));
  }
  if (holdsTable()) return false;

  if (!isWider) {
    // The rows below a blank one may also be the next group of the same table.
    const isNextGroup = block[0]!.width === row.width && isLowerCase(block[0]!) && !isTyped(columns[0]!.kind);
    const isSure = isNames && (below.length > 1 || isTyped(columns[0]!.kind)) && !isNextGroup;
    return isSure || (hasKeys && !row.kinds.some(isTyped));
  }
  if (isData)
    return pairs.length > 0 && below.length > 1 && (isSetOff || hasKeys || pairs.length > 1) && widest <= 2;
  if (row.kinds.some(isTyped) && !isNames) return false;
  if (isSetOff || hasKeys) return true;
  if (isNames) return widest <= 2 || widest * 2 <= row.filled || pairs.length > 1;
  return pairs.length === 0 ? block[0]!.length !== row.length : row.filled >= widest + 2 && widest <= 2;
}

/** The index of the table's first row. */
export function findStart(rows: readonly Row[]): number {
  let start = countTitles(rows);
  for (let index = start + 1; index < rows.length; index++) {
    const row = rows[index]!;
    const isApart = rows[start]!.width > 1 || row.isSetOff || rows[index - 1]!.isAsBlank;
    if (row.isLone || !isApart || !endsPreamble(rows, start, index)) continue;
    if (!isUpperHeader(rows[index - 1]!, row)) start = index;
    else {
      let top = index - 1;
      while (top > start && isUpperHeader(rows[top - 1]!, rows[top]!)) top--;
      return top;
    }
  }
  return start;
}

/** Whether two rows are so clearly a header and a row that a slow stream need not wait for more. */
export function isPlainStart(header: Row, row: Row): boolean {
  if (header.spelling === undefined || header.isLone || header.filled < header.length) return false;
  if (header.startsWithHash || header.startsWithKey || header.kinds.some(isTyped)) return false;
  if (row.isSetOff || row.length !== header.length) return false;
  // Two words could be a title, or a key and its value.
  const mayBePair = row.cells[0] === '' || (row.kinds[0] === 'text' && /\p{L}{2}/u.test(row.cells[0]!));
  return header.isProse ? row.isProse && isTyped(row.kinds[0]) : header.length > 2 || !mayBePair;
}
