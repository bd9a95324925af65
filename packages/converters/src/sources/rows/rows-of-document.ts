import { EACH_VALUE, type PathStep } from '@dictkit/dict-manip';
import { createFreeNames } from '../../core/free-names.js';
import { say, setting } from '../../core/message.js';
import { rowsAt } from '../../core/rows-at.js';
import type { Note, Warn } from '../../core/warnings.js';
import type { RowSettings } from '../settings.js';
import { chooseTable, tableAt, takesColumns, type Choice } from '../survey/choose-table.js';
import {
  noteChoice,
  noteKeyedRows,
  noteRowsAt,
  summarizeTables,
  type TableSummary,
} from '../survey/describe-choice.js';
import { keyedAt, USUAL_KEY_FIELD, type Table } from '../survey/other-tables.js';
import type { PathNode } from '../survey/path-node.js';
import { placeAt } from '../survey/places.js';
import {
  completePath,
  formatRecordsPath,
  parseRecordsPath,
  recordsNotFound,
  startsAtTop,
  WHOLE_DOCUMENT,
} from '../survey/records-path.js';
import type { SurveyedDocument } from '../survey/surveyed-document.js';
import { rowsInsideList, startsGrid } from '../survey/top-level-list.js';
import type { Wishes } from '../survey/wishes.js';
import { firstOf, heldRows, type RowSet } from './row-set.js';
import { gridOptionsIn, keyedRows, rowsOfColumn, rowsOfColumns, rowsOfGrid } from './table-rows.js';

/** What a search for rows is asked, and whom it tells. */
export interface RowSearch {
  settings: RowSettings;
  wishes: Wishes;
  warn: Warn;
  note: Note;
}

/** Rows, and how they were found. */
export interface FoundRows extends RowSet {
  /** Their path, unless they are the top-level list or the document itself. */
  records?: string | undefined;
  /** Lists every table of the document, these rows first. */
  tables?: (() => TableSummary[] | undefined) | undefined;
  /** Present if they were not dicts, but came with keys or as lists of cells. */
  madeOf?: 'keys' | 'cells' | undefined;
}

/** Whether a path goes through the keys of a dict, and those are wanted in a column. Notes it if they are not. */
export function wantsKeys(steps: readonly PathStep[], { wishes, note }: RowSearch): boolean {
  if (wishes.keyField !== undefined) return steps.includes(EACH_VALUE);
  if (steps.at(-1) === EACH_VALUE)
    note(
      'KEYED_ROWS',
      say`The keys that * stands for are left out. To keep them, try ${setting('keyField', USUAL_KEY_FIELD)}.`,
    );
  return false;
}

/** Makes dicts of rows that were read with their keys. */
export function withKeyColumn(rows: RowSet, { wishes }: RowSearch, row?: PathNode): FoundRows {
  const keyField = wishes.keyField ?? createFreeNames(row?.children?.keys() ?? [])(USUAL_KEY_FIELD);
  return { ...keyedRows(rows, keyField, wishes.hasElements ? 'text' : 'value'), madeOf: 'keys' };
}

/** The rows as a grid if they start like one, else as they are. `isAsked` says that the user named them. */
export async function gridOrItems(
  rows: RowSet,
  search: RowSearch,
  isAsked: boolean,
  start?: unknown[],
): Promise<FoundRows> {
  const { wishes, settings, warn } = search;
  if (!wishes.isTable || wishes.hasElements || !takesColumns(wishes)) return rows;
  const hasHints = Object.keys(gridOptionsIn(settings)).length > 0;
  if (!startsGrid(start ?? (await firstOf(rows)), isAsked || hasHints)) return rows;
  return { ...(await rowsOfGrid(rows, {}, settings, warn)), madeOf: 'cells' };
}

/** What the survey knows of rows, if that is all there is to know of their columns. */
function shapeOf(row: PathNode, document: SurveyedDocument, { wishes }: RowSearch): PathNode | undefined {
  const hasAllKeys = (node: PathNode): boolean =>
    node.others === undefined && node.below.every((child) => child.isList || hasAllKeys(child));
  const areDicts = wishes.hasElements ? row.filled === 0 : row.dicts === row.count;
  return document.isComplete && areDicts && hasAllKeys(row) ? row : undefined;
}

async function rowsOfTable(document: SurveyedDocument, table: Table, search: RowSearch): Promise<FoundRows> {
  const { steps, node, layout } = table;
  const read = async (path = steps, withKeys = false): Promise<RowSet> =>
    (await document.rowsAt(path, withKeys))!;
  if (layout.kind === 'keyed') {
    const rows = withKeyColumn(await read([...steps, EACH_VALUE], true), search, layout.row);
    return { ...rows, shape: shapeOf(layout.row, document, search) };
  }
  if (layout.kind === 'grid') {
    const width = node.listDepth === 2 && node.children === undefined ? node.innerLength : undefined;
    const rows = await rowsOfGrid(await read(), { names: layout.names, width }, search.settings, search.warn);
    return { ...rows, madeOf: 'cells' };
  }
  if (layout.kind === 'columns') {
    const [{ key }, second] = node.below as [PathNode, PathNode?];
    return second ? rowsOfColumns(await read()) : rowsOfColumn(await read([...steps, key]), key);
  }
  const withKeys = wantsKeys(steps, search);
  const rows = await read(steps, withKeys);
  return { ...(withKeys ? withKeyColumn(rows, search) : rows), shape: shapeOf(node, document, search) };
}

/** The whole path that `records` stands for. */
export function resolveRecords(records: string, root: PathNode, hasElements: boolean): PathStep[] {
  const given = parseRecordsPath(records);
  if (startsAtTop(root, given)) return given;
  const steps = completePath(root, given);
  if (steps) return steps;
  // Whether an element without such children has none at all, and so is an empty list, only its reader knows.
  if (hasElements && startsAtTop(root, given.slice(0, 1))) return given;
  throw recordsNotFound(records, root);
}

async function namedRows(document: SurveyedDocument, named: string, search: RowSearch): Promise<FoundRows> {
  const { wishes, note } = search;
  const { root } = document;
  const steps = resolveRecords(named, root, wishes.hasElements);
  const records = startsAtTop(root, parseRecordsPath(named)) ? named : formatRecordsPath(steps);
  const place = placeAt(root, steps);
  const othersThan = (chosen?: Table): Choice => {
    const choice = chooseTable(root, wishes);
    const others = [choice.chosen ?? [], choice.others].flat().filter(({ node }) => node !== chosen?.node);
    return { chosen, others };
  };

  if (place) {
    const table = tableAt(place, wishes);
    const keyed =
      wishes.isTable && table.layout.kind === 'items' && wishes.fields.length === 0 && keyedAt(place);
    if (keyed && keyed.node.below.length > 1) noteKeyedRows(keyed, note);
    return {
      ...(await rowsOfTable(document, table, search)),
      records,
      tables: () => summarizeTables(othersThan(table)),
    };
  }
  const withKeys = wantsKeys(steps, search);
  const rows = await document.rowsAt(steps, withKeys);
  if (rows === undefined) throw recordsNotFound(named, root);
  return { ...(withKeys ? withKeyColumn(rows, search) : await gridOrItems(rows, search, true)), records };
}

async function rowsOfHeldList(list: unknown[], search: RowSearch): Promise<FoundRows> {
  const steps = rowsInsideList(list, search.wishes.isTable);
  if (steps === undefined) return gridOrItems(heldRows(list), search, false);
  const records = formatRecordsPath(steps);
  noteRowsAt(records, search.note);
  return { ...heldRows(rowsAt(list, steps)!), records };
}

/** The rows of a document: those that `records` names, or else those that it is most likely kept for. */
export async function rowsOfDocument(document: SurveyedDocument, search: RowSearch): Promise<FoundRows> {
  const { settings, wishes, note } = search;
  if (settings.records === WHOLE_DOCUMENT)
    return { ...(await document.rowsAt([], false))!, records: WHOLE_DOCUMENT };
  if (settings.records !== undefined) return namedRows(document, settings.records, search);
  if (Array.isArray(document.held?.value)) return rowsOfHeldList(document.held.value, search);

  const choice = chooseTable(document.root, wishes);
  const { chosen, offered } = choice;
  noteChoice(choice, wishes.fields.length > 0, note);
  if (offered) noteKeyedRows(offered, note);
  const rows = chosen ? await rowsOfTable(document, chosen, search) : (await document.rowsAt([], false))!;
  const records = chosen?.steps.length ? formatRecordsPath(chosen.steps) : undefined;
  return { ...rows, records, tables: () => summarizeTables(choice) };
}
