import { badOption } from '../../../core/check-options.js';
import { ConvertError } from '../../../core/convert-error.js';
import type { Limits } from '../../../core/limits.js';
import { say, setting } from '../../../core/message.js';
import { listSome, quote } from '../../../core/quote.js';
import type { Note } from '../../../core/warnings.js';
import { isFilled } from '../../../grid/cells.js';
import type { Reading } from './byte-reading.js';
import { CellValues } from './cell-values.js';
import { readXml } from './read-xml.js';
import { SheetParser, type SheetListener } from './sheet-parser.js';
import type { Lookups, Sheet, Workbook } from './workbook.js';

const MAX_NAMES_SHOWN = 20;

function namesOf(sheets: readonly Sheet[]): string {
  return listSome(sheets, MAX_NAMES_SHOWN, ({ name, hidden }) => quote(name) + (hidden ? ' (hidden)' : ''));
}

export function checkSheet(sheet: unknown): void {
  if (sheet === undefined || typeof sheet === 'string' || (Number.isInteger(sheet) && (sheet as number) >= 1))
    return;
  throw badOption('sheet', 'a name, or a whole number from 1', sheet);
}

/** A name comes before a number, since a flag cannot tell the two apart and sheets are often named for years. */
export function namedSheet(sheets: readonly Sheet[], wanted: string | number): Sheet {
  const byName =
    typeof wanted === 'string'
      ? (sheets.find(({ name }) => name === wanted) ??
        sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()))
      : undefined;
  const found = byName ?? (/^\d+$/.test(String(wanted)) ? sheets[Number(wanted) - 1] : undefined);
  if (found) return found;
  const shown = typeof wanted === 'string' ? quote(wanted) : wanted;
  const message = say`The workbook has no sheet ${shown}. Give ${setting('sheet')} the name or the number of one of these: ${namesOf(sheets)}.`;
  throw new ConvertError('SHEET_NOT_FOUND', message);
}

/** The first visible sheet that has cells, or else the first visible one. */
export function* usualSheet(workbook: Workbook, lookups: Lookups, limits: Limits): Reading<Sheet> {
  const visible = workbook.sheets.filter(({ hidden }) => !hidden);
  for (const sheet of visible.length > 1 ? visible : []) {
    let hasCells = false;
    const listener: SheetListener = {
      limits,
      warn: (code) => (hasCells ||= code === 'FORMULA_WITHOUT_VALUE'),
      row: (cells) => !(hasCells ||= cells.some(isFilled)),
    };
    yield* readXml(
      workbook.part(sheet.path),
      new SheetParser(new CellValues(lookups, false), listener),
      limits,
    );
    if (hasCells) return sheet;
  }
  return visible[0] ?? workbook.sheets[0]!;
}

export function noteOtherSheets(sheets: readonly Sheet[], chosen: Sheet, note: Note): void {
  const others = sheets.filter((sheet) => sheet !== chosen);
  if (others.length === 0) return;
  const next = others.find(({ hidden }) => !hidden) ?? others[0]!;
  note(
    'OTHER_SHEETS',
    say`The sheet ${quote(chosen.name)} was read. The workbook also has ${namesOf(others)}. For another, try ${setting('sheet', next.name)}.`,
  );
}
