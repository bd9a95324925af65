import { EACH_VALUE, formatPath } from '@dictkit/dict-manip';
import { joinMessages, say, setting, type Message } from '../../core/message.js';
import { quote } from '../../core/quote.js';
import type { Note } from '../../core/warnings.js';
import type { Choice } from './choose-table.js';
import { USUAL_KEY_FIELD, type Table } from './other-tables.js';
import { isBelow } from './places.js';
import { formatRecordsPath, WHOLE_DOCUMENT } from './records-path.js';

/** A table in a source. It has what it takes to choose it: a `path`, or a `sheet`, a `table` or both. */
export interface TableSummary {
  /** In a document, what `records` takes. */
  path?: string;
  /** In a workbook, what `sheet` takes. */
  sheet?: string;
  /** Where tables stand below each other, what `table` takes. */
  table?: number;
  /** The number of its rows. */
  count: number;
}

const MAX_OTHERS_NOTED = 3;
/** What stands around the rows of a reply, such as its paging, is seldom longer. */
const SHORT_TEXT = 500;

const formatCount = (count: number): string => count.toLocaleString('en-US');

function summaryOf({ steps, layout, count }: Table): TableSummary {
  const isDictOfLists = layout.kind === 'keyed' && layout.row.isList;
  return { path: formatRecordsPath(isDictOfLists ? [...steps, EACH_VALUE] : steps), count };
}

/** The tables that were not chosen: the largest first, but those inside a list after the others. */
function rank(others: readonly Table[]): TableSummary[] {
  return others
    .map((table) => ({ table, size: table.node.size }))
    .sort((a, b) => Number(a.table.isInList) - Number(b.table.isInList) || b.size - a.size)
    .map(({ table }) => summaryOf(table));
}

/** Every table of a document, the chosen one first. A document that is only one row has none. */
export function summarizeTables({ chosen, others }: Choice): TableSummary[] | undefined {
  if (chosen === undefined && others.length === 0) return undefined;
  return [chosen ? summaryOf(chosen) : { path: WHOLE_DOCUMENT, count: 1 }, ...rank(others)];
}

function whereRowsAre({ steps, layout }: Table): string {
  const path = steps.length > 0 ? formatPath(steps) : 'the document';
  if (layout.kind === 'keyed') return `The rows are the entries of ${path}`;
  return layout.kind === 'columns' ? `The columns are the lists in ${path}` : `The rows are at ${path}`;
}

export function noteRowsAt(records: string, note: Note): void {
  note('ROWS_CHOSEN', say`The rows are at ${records}. Choose others with ${setting('records')}.`);
}

/** Whether the rows are so little of a document, as in a file of settings, that the whole may be what is wanted. */
function isDetail({ node }: Table): boolean {
  let root = node;
  while (root.parent) root = root.parent;
  return root.size - node.size > Math.max(4 * node.size, SHORT_TEXT);
}

/** Tells which rows were chosen, and which others there are. Fields reach the lists inside them anyway. */
export function noteChoice({ chosen, others: all }: Choice, hasFields: boolean, note: Note): void {
  const isOffered = (table: Table): boolean =>
    !hasFields || (chosen !== undefined && !isBelow(table, chosen));
  const others = rank(all.filter(isOffered));
  const offersWhole =
    chosen !== undefined && !hasFields && (chosen.layout.kind !== 'items' || isDetail(chosen));
  if (others.length === 0 && !offersWhole) {
    if (chosen?.steps.length) noteRowsAt(formatPath(chosen.steps), note);
    return;
  }

  const sentences: Message[] = [
    chosen ? `${whereRowsAre(chosen)} (${formatCount(chosen.count)}).` : 'The document is one row.',
  ];
  const offers = others
    .slice(0, MAX_OTHERS_NOTED)
    .map(({ path, count }) => say`${setting('records', path)} (${formatCount(count)})`);
  if (offers.length > 0) sentences.push(say`For others, try ${joinMessages(offers, ' or ')}.`);
  if (others.length > offers.length)
    sentences.push(`Inspect the input to see all ${formatCount(others.length + 1)}.`);
  if (offersWhole)
    sentences.push(say`For the document as one row, try ${setting('records', WHOLE_DOCUMENT)}.`);
  note('ROWS_CHOSEN', joinMessages(sentences, ' '));
}

/** Offers to make rows of the values of a dict, which was not done unasked. */
export function noteKeyedRows({ steps, layout, count }: Table, note: Note): void {
  const where = steps.length > 0 ? quote(formatPath(steps)) : 'the document';
  const kind = layout.kind === 'keyed' && layout.row.isList ? 'lists' : 'dicts';
  note(
    'KEYED_ROWS',
    say`The ${kind} in ${where} are alike. For one table of ${formatCount(count)} rows, try ${setting('keyField', USUAL_KEY_FIELD)}.`,
  );
}
