// Whether a row names the columns below it, or is one more row of them. The cases are in `header.test.ts`.
import { columnsOf, isTyped, isYear, JUDGED_COLUMNS, kindOf, type Column, type Kind } from './kinds.js';

interface Cells {
  cells: readonly string[];
  kinds: readonly Kind[];
}

/** Which of a row's cells speak for each reading, by their columns. */
export interface Evidence {
  /** Text above values, or dates or years above other numbers. */
  names: number[];
  /** Values above their like. */
  data: number[];
}

/** A run that is longer is never chance. */
const SHORT_RUN = 3;

const unitOf = (cell: string): string => cell.replace(/[eE][-+]?\d+$|[-+−\d\s.,'’()<>~*]/g, '');
const isWhole = (cell: string): boolean => /^\d+$/.test(cell);
const valueOf = (cell: string): number => parseFloat(cell.replace(/^[^-\d.]+/, '').replace(',', '.'));
const rises = (values: readonly number[]): boolean =>
  values.every((value, at) => at === 0 || value > values[at - 1]!);

/** Whether someone chose the number, such as 0.5, 25 or 300, and did not measure it. */
function isRound(value: number): boolean {
  return /^(?:\d|\d5|12)?$/.test(
    String(value)
      .replace(/\D/g, '')
      .replace(/^0+|0+$/g, ''),
  );
}

function hasEvenSteps(values: readonly number[]): boolean {
  const steps = values.slice(1).map((value, at) => (value - values[at]!).toPrecision(6));
  return steps.length === 1 ? Number(steps[0]) === 1 : new Set(steps).size === 1;
}

/** Whether the numbers of a row are headings such as `2019,2020` or `0.5,1.0`, or might be. */
function judgeRun({ cells, kinds }: Cells, columns: readonly Column[]): 'names' | 'unsure' | undefined {
  const places = kinds.flatMap((kind, at) => (kind === 'number' ? [at] : []));
  if (places.length < 2) return undefined;
  const values = places.map((at) => valueOf(cells[at]!));
  if (places.every((at) => isYear(cells[at]!)))
    return rises(values) || rises(values.toReversed()) ? 'names' : undefined;
  if (places.at(-1)! - places[0]! >= places.length || !rises(values)) return undefined;
  const next = places.map((at) => valueOf(columns[at]?.cells[0] ?? ''));
  if (!hasEvenSteps(values) && !values.every(isRound)) {
    if (places.length > SHORT_RUN) return rises(next) ? 'unsure' : 'names';
    return places.every((at) => isWhole(cells[at]!)) && places[0]! > 0 ? 'unsure' : undefined;
  }
  // Without a label, `1,2,3` above `4,5,6` could be either. `0,1,2` are the columns' own numbers.
  const isCounted = values.every((value, at) => value === at);
  const goesOn = places[0] === 0 && !isCounted && rises(next) && next[0]! > values[0]!;
  return goesOn ? 'unsure' : 'names';
}

export function evidenceOf(row: Cells, columns: readonly Column[]): Evidence {
  const evidence: Evidence = { names: [], data: [] };
  const isRun = judgeRun(row, columns) === 'names';
  row.kinds.forEach((kind, at) => {
    const column = columns[at];
    const cell = row.cells[at]!;
    if (kind === 'empty' || column === undefined || !isTyped(column.kind)) return;
    if (kind === 'text' || (kind === 'date' && column.kind === 'number')) evidence.names.push(at);
    else if (kind !== column.kind) return;
    else if (kind !== 'number') evidence.data.push(at);
    else if (isRun || (isYear(cell) && !column.cells.some(isYear))) {
      if (isYear(cell)) evidence.names.push(at);
    } else if (column.cells.some((other) => unitOf(other) === unitOf(cell))) evidence.data.push(at);
  });
  return evidence;
}

/** Whether the cells of a row are names, as the values below them show. */
export function standsAboveValues(row: Cells, columns: readonly Column[]): boolean {
  const { names, data } = evidenceOf(row, columns);
  return names.length > 0 && data.length === 0;
}

/** Judges the first row of a table by the `columns` below it. With no sign of either, it is names. */
export function judgeFirstRow(row: Cells, columns: readonly Column[]): 'names' | 'data' | 'unsure' {
  const { cells, kinds } = row;
  const evidence = evidenceOf(row, columns);
  const data = evidence.data.filter((at) => kinds[at] !== 'boolean');
  if (data.length === 0) return 'names';
  const names = evidence.names.filter((at) => !isYear(cells[at]!));
  const isTelling = data.some((at) => !isWhole(cells[at]!));
  // An empty corner is how a header leaves the column of row labels unnamed.
  if (cells[0] === '' && columns[0]!.cells.length === Math.max(...columns.map((one) => one.cells.length)))
    return isTelling ? 'unsure' : 'names';
  if (names.length > data.length * 2) return 'names';
  if (names.includes(0) || names.length >= data.length) return 'unsure';
  if (data.some((at) => kinds[at] === 'date')) return 'data';
  if (judgeRun(row, columns) === 'unsure') return 'unsure';
  if (isTelling) return 'data';
  // Whole numbers make fair names, so they need more to go on.
  const isCount = (at: number): boolean =>
    cells[at]!.length > 1 && !isYear(cells[at]!) && columns[at]!.cells.length > 1;
  return names.length === 0 && (data.includes(0) || data.some(isCount)) ? 'data' : 'unsure';
}

/** Whether a first row may be data, for all that the next row shows. A writer knows no more when it writes a header. */
export function mayBeData(cells: readonly string[], next: readonly string[]): boolean {
  const judged = (texts: readonly string[]): Cells => {
    const trimmed = texts.slice(0, JUDGED_COLUMNS).map((text) => text.trim());
    return { cells: trimmed, kinds: trimmed.map(kindOf) };
  };
  const row = judged(cells);
  // An empty cell says nothing of the rows below it, which may be like the first.
  const below = row.cells.map((cell, at) => (kindOf(next[at]?.trim() ?? '') === 'empty' ? cell : next[at]!));
  return judgeFirstRow(row, columnsOf([judged(below), judged(below)])) === 'data';
}
