import { isDict } from '@dictkit/dict-manip';
import { badOption, resolveFlag } from '../../core/check-options.js';
import { ConvertError } from '../../core/convert-error.js';
import { resolveLimits, type Limits } from '../../core/limits.js';
import { say, setting, type Message } from '../../core/message.js';
import { describe, quote } from '../../core/quote.js';
import { createNote, type Note, type Warn } from '../../core/warnings.js';
import type { RowSet } from '../rows/row-set.js';
import type { ConvertSettings, SourceSettings } from '../settings.js';
import { isScalarList } from '../survey/other-tables.js';
import type { PathNode } from '../survey/path-node.js';
import { best } from '../survey/places.js';
import { hasSomeRoom, Survey, type HasRoom } from '../survey/survey.js';
import { Columns } from './columns.js';
import { reformInside, reformItem, type Reform } from './one-form.js';
import { noteListsInCells } from './table-notes.js';

/** Where rows come from, as far as writing them needs to know. A `SourceReader` is one. */
export interface RowOrigin {
  /** Whether a value is either its text, or a dict that has it under `text`. */
  hasElements: boolean;
  /** Whether they are written in the format that they were read from. */
  isRoundTrip: boolean;
  note: Note;
}

/** The origin of rows that several sources may have given. */
export function originOf(readers: readonly RowOrigin[], { onNote }: SourceSettings): RowOrigin {
  return {
    hasElements: readers.some(({ hasElements }) => hasElements),
    isRoundTrip: readers.every(({ isRoundTrip }) => isRoundTrip),
    note: createNote(onNote),
  };
}

/** How rows are handed to a writer. */
export interface RowPlan {
  columns: readonly string[] | undefined;
  prepare?: Reform | undefined;
}

/** Past this, the keys are more likely ids than fields, and the table grows with the square of the input. */
const MANY_COLUMNS = 5000;
/** What a column takes in the survey, in the plan and in the writer. */
const BYTES_PER_COLUMN = 1500;

const idsRemedy = (): Message =>
  say`If the keys are ids, make rows of them with ${setting('keyField')} and a ${setting('records')} path that ends in *, or write JSON Lines.`;

/** The writer refuses such a row too, but knows none of these remedies. */
function notDict(row: unknown, isFirst: boolean, line: number | undefined): ConvertError {
  const naming = isFirst && isScalarList(row) ? say`${setting('columns')}, or with ` : '';
  const remedy = Array.isArray(row)
    ? say`Name its items with ${naming}${setting('fields')}, by paths such as "[0]"`
    : say`Give it a column with ${setting('fields', [['value', '[*]']])}, choose other rows with ${setting('records')}`;
  const reason = say`This row is ${describe(row)}, but a row of a table must be a dict. ${remedy}, or write JSON Lines.`;
  return new ConvertError('BAD_VALUE', reason, { line });
}

/** Each path outside the lists of a table is a column, and must have a node of its own while the limits allow. */
function roomForColumns({ maxColumns, maxMemoryBytes }: Limits): HasRoom {
  const isColumn = (node: PathNode | undefined): boolean =>
    !node || (node.openLists === 0 && isColumn(node.parent));
  return (node, size) => {
    if (!isColumn(node)) return hasSomeRoom(node, size);
    if (size < maxColumns && size * BYTES_PER_COLUMN < maxMemoryBytes) return true;
    const limit = size < maxColumns ? 'maxMemoryBytes' : 'maxColumns';
    throw new ConvertError(
      'LIMIT',
      say`The table has more than ${size.toLocaleString('en-US')} columns. ${idsRemedy()} Otherwise raise ${setting(`limits.${limit}`)}.`,
    );
  };
}

/** Reads the rows through, so as to know every path, also one that only the last row has. */
async function surveyRows(rows: RowSet, isTable: boolean, hasRoom?: HasRoom): Promise<PathNode> {
  const survey = new Survey(hasRoom);
  for await (const { records, lines } of rows.newForms?.() ?? rows.batches(true)) {
    for (let at = 0; at < records.length; at++) {
      if (isTable && !isDict(records[at])) throw notDict(records[at], survey.count === 0, lines[at]);
      survey.add(records[at]);
    }
  }
  return survey.root;
}

function warnOfManyColumns(count: number, row: PathNode, warn: Warn): void {
  const dicts: [path: string, node: PathNode][] = [['', row]];
  for (const [path, node] of dicts) {
    for (const child of node.below)
      if (child.children && !child.isList) dicts.push([path ? `${path}.${child.key}` : child.key, child]);
  }
  const [path, widest] = best(dicts, ([, node]) => node.children?.size ?? 0)!;
  const where = path === '' ? 'The rows have' : `${quote(path)} has`;
  warn(
    'MANY_COLUMNS',
    say`The table has ${count.toLocaleString('en-US')} columns. ${where} ${widest.below.length.toLocaleString('en-US')} different keys. ${idsRemedy()}`,
  );
}

/** Finds the columns of a table. Unless the rows are flat or were surveyed, that takes a reading. */
export async function planTable(
  rows: RowSet,
  settings: ConvertSettings,
  origin: RowOrigin,
  warn: Warn,
): Promise<RowPlan> {
  const { join } = settings;
  if (join !== undefined && typeof join !== 'string') throw badOption('join', 'a string', join);
  if (rows.isFlat && rows.order?.length && join === undefined) return { columns: rows.order };
  const row = rows.shape ?? (await surveyRows(rows, true, roomForColumns(resolveLimits(settings.limits))));
  const columns = new Columns(row, rows.order ?? [], { hasElements: origin.hasElements, join, warn });
  if (columns.names.length > MANY_COLUMNS) warnOfManyColumns(columns.names.length, row, warn);
  // After `fields`, the paths are no longer those that `expand` and `pivot` take.
  if (settings.fields === undefined) noteListsInCells(row, settings, origin.note);
  return {
    columns: columns.names,
    prepare: columns.areFlat ? undefined : (record) => columns.flatten(record),
  };
}

/** XML has one form for one element and for several, so nothing is gained by changing them. */
function wantsOneForm(
  { uniform }: Pick<ConvertSettings, 'uniform'>,
  { hasElements, isRoundTrip }: RowOrigin,
): boolean {
  return resolveFlag('uniform', uniform) && !(hasElements && isRoundTrip);
}

/** The same for any other output, in which only `uniform` changes the rows. */
export async function planRecords(
  rows: RowSet,
  settings: Pick<ConvertSettings, 'uniform'>,
  origin: RowOrigin,
): Promise<RowPlan> {
  if (!wantsOneForm(settings, origin)) return { columns: rows.order };
  const row = rows.shape ?? (await surveyRows(rows, false));
  const reform = reformItem(row, origin.hasElements);
  const prepare: Reform | undefined =
    reform && ((value) => (Array.isArray(value) ? value.map(prepare!) : reform(value)));
  return { columns: rows.order, prepare };
}

/** A document that is no list, with one form for each path if `uniform` asks for that. */
export function prepareDocument(document: unknown, settings: ConvertSettings, origin: RowOrigin): unknown {
  if (!wantsOneForm(settings, origin)) return document;
  return reformInside(new Survey().add(document).root, origin.hasElements)?.(document) ?? document;
}
