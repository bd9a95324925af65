import { checkChoice } from '../../../core/check-options.js';
import { ConvertError } from '../../../core/convert-error.js';
import type { Limits } from '../../../core/limits.js';
import { say, setting } from '../../../core/message.js';
import type { SheetInfo } from '../../../core/options.js';
import type { ReadContext } from '../../../core/read-context.js';
import type { Emit } from '../../../core/records.js';
import { createNote } from '../../../core/warnings.js';
import { filledWidth, type Cell } from '../../../grid/cells.js';
import { checkGridOptions } from '../../../grid/check-options.js';
import { Grid } from '../../../grid/grid.js';
import { LOOKAHEAD_ROWS } from '../../../grid/lookahead.js';
import { parseJson } from '../../json/parse-json.js';
import { columnLetters } from '../cell-names.js';
import type { XlsxReadSettings } from '../options.js';
import type { Reading } from './byte-reading.js';
import { CellValues } from './cell-values.js';
import { checkSheet, namedSheet, noteOtherSheets, usualSheet } from './choose-sheet.js';
import { readXml } from './read-xml.js';
import { SheetParser } from './sheet-parser.js';
import { checkSize, Workbook, type Lookups } from './workbook.js';
import type { Part } from './zip.js';

/** About what a cell costs in memory, whether or not the file lists it. */
const CELL_BYTES = 32;

/** A sheet that is ready to be read, any number of times. */
export interface OpenSheet {
  name: string;
  sheets: SheetInfo[];
  part: Part;
  lookups: Lookups;
}

export function sheetsOf({ sheets }: Workbook): SheetInfo[] {
  return sheets.map(({ name, hidden }) => ({ name, hidden }));
}

/** Finds the wanted sheet in a file of `size` bytes. */
export function* openSheet(size: number, settings: XlsxReadSettings, limits: Limits): Reading<OpenSheet> {
  checkSheet(settings.sheet);
  checkChoice('cells', settings.cells, ['stored', 'shown']);
  checkGridOptions(settings);
  const note = createNote(settings.onNote);
  const workbook = yield* Workbook.open(size, limits);
  if (workbook.sheets.length === 0) {
    throw new ConvertError(
      'SHEET_NOT_FOUND',
      'The workbook has no sheet of cells. Ask for the workbook that has the data.',
    );
  }
  const named = settings.sheet === undefined ? undefined : namedSheet(workbook.sheets, settings.sheet);
  const lookups = yield* workbook.lookups();
  const sheet = named ?? (yield* usualSheet(workbook, lookups, limits));
  if (!named) noteOtherSheets(workbook.sheets, sheet, note);
  return { name: sheet.name, sheets: sheetsOf(workbook), part: workbook.part(sheet.path), lookups };
}

function tooManyCells(width: number, line: number): ConvertError {
  const message = say`The rows up to here, as far as the column ${columnLetters(width - 1)}, have too many cells to hold in memory. Delete any stray cell far to the right, or raise ${setting('limits.maxInputBytes')}.`;
  return new ConvertError('LIMIT', message, { line });
}

/** Passes rows on, and tells the context in which columns the first of them have dates. */
function notingDates(values: CellValues, context: ReadContext, emit: Emit): Emit {
  let count = 0;
  values.dates = new Set();
  return (record, line) => {
    if (values.dates?.size) {
      for (const [name, value] of Object.entries(record as object))
        if (values.dates.has(value)) context.dateColumns.add(name);
    }
    if (++count === LOOKAHEAD_ROWS) values.dates = undefined;
    emit(record, line);
  };
}

/** Emits the rows of a sheet. `mostHeld` is how many of them may be in memory at once. */
export function* readRows(
  { name, sheets, part, lookups }: OpenSheet,
  settings: XlsxReadSettings,
  context: ReadContext,
  emit: Emit,
  mostHeld: number,
): Reading<void> {
  const { limits, warn } = context;
  if (mostHeld === Infinity) checkSize(part, limits, 'Stream its rows as a source, or raise');
  Object.assign(context.detected, { sheet: name, sheets });
  const values = new CellValues(lookups, settings.cells === 'shown');
  const grid = new Grid(settings, context, notingDates(values, context, emit), { readJson: parseJson });
  let lastLine = 0;
  let count = 0;
  let width = 0;

  function row(cells: Cell[], line: number): true {
    const filled = filledWidth(cells);
    if (cells.length === 0) return true;
    // Every row gets a key for every column, so one far cell in a small file could fill the memory.
    width = Math.max(width, filled);
    if (Math.min(++count, mostHeld) * width * CELL_BYTES > limits.maxInputBytes)
      throw tooManyCells(width, line);
    while (++lastLine < line) grid.add([], lastLine);
    grid.add(cells, line);
    lastLine = Math.max(line, lastLine - 1);
    return true;
  }

  yield* readXml(part, new SheetParser(values, { limits, warn, row }), limits);
  grid.end();
}
