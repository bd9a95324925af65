import { EACH_VALUE } from '@dictkit/dict-manip';
import { knownRows } from './known-documents.js';
import { columnsAt, gridAt, itemsAt, keyedAt, type Table } from './other-tables.js';
import type { PathNode } from './path-node.js';
import { best, hasPath, isBelow, placesBelow, placesFrom, topOf, type Place } from './places.js';
import type { Wishes } from './wishes.js';

/** The rows that were chosen, and what else could have been. Without `chosen`, the document is the one row. */
export interface Choice {
  chosen: Table | undefined;
  others: Table[];
  /** A dict whose values would have been the rows, had `keyField` been given. */
  offered?: Table | undefined;
}

/** Fewer dicts in a dict are more likely the sections of a document than its rows. */
const LEAST_KEYED_ROWS = 10;

const sizeOf = ({ node }: Place): number => node.size;
const countOf = ({ node }: Place): number => node.count;
const isKeyed = ({ layout }: Table): boolean => layout.kind === 'keyed';
const hasManyKeys = ({ node }: Place): boolean => node.below.length >= LEAST_KEYED_ROWS;

/** The longest of the shallowest places. */
function nearestTheTop(places: readonly Place[]): Place | undefined {
  const shallowest = places.filter(({ steps }) => steps.length === places[0]!.steps.length);
  return best(shallowest, countOf);
}

function countMatches(row: PathNode, { fields }: Wishes): number {
  return row.dicts === 0 ? 0 : fields.filter((paths) => paths.some((path) => hasPath(row, path))).length;
}

function byFields(places: readonly Place[], wishes: Wishes): Place | undefined {
  const counts = places.map(({ node }) => countMatches(node, wishes));
  const most = counts.reduce((a, b) => Math.max(a, b));
  return most === 0 ? undefined : nearestTheTop(places.filter((_, at) => counts[at] === most));
}

/** The list of dicts that each item of a list holds, if they hold nothing else. */
function wrappedBy(list: Place): Place | undefined {
  for (let place = list; !place.node.hasText && place.node.below.length === 1;) {
    const [inner] = placesBelow(place);
    if (inner?.node.occurrences !== place.node.count) return undefined;
    if (inner.node.isListOfDicts) return inner;
    place = inner;
  }
  return undefined;
}

/** Whether rows at a place have a list that `expand` or `pivot` names. */
function opens({ node }: Place, { opened }: Wishes): boolean {
  return opened.some((keys) => keys.reduce<PathNode | undefined>((at, key) => at?.children?.get(key), node));
}

function byLists(lists: readonly Place[], wishes: Wishes): Place | undefined {
  const first = nearestTheTop(lists);
  if (first === undefined) return undefined;
  const outermost = lists.filter(({ isInList }) => !isInList);
  const largest = best(outermost, sizeOf);
  let list = largest && sizeOf(largest) > 2 * sizeOf(first) ? largest : first;
  for (let inner; !opens(list, wishes) && (inner = wrappedBy(list));) list = inner;
  // In a file with one order, the only list may be the very one that is to be opened in each order.
  for (let place: Place | undefined = list; place; place = place.parent)
    if (opens(place, wishes)) return place;
  return list;
}

/** The table that is no list of dicts at a place, if there is one. */
function otherTableAt(place: Place, { isTable, keyField }: Wishes): Table | undefined {
  if (place.isInList || (!isTable && keyField === undefined)) return undefined;
  const table = isTable ? (gridAt(place) ?? columnsAt(place)) : undefined;
  return table ?? (place.node.below.length > 1 ? keyedAt(place) : undefined);
}

/** A small part of a document, such as a list of pairs in a file of settings, does not stand for all of it. */
function isMainPart({ layout, node }: Table, wholeSize: number): boolean {
  if (layout.kind === 'grid' && layout.names) return true;
  const isOneList = layout.kind === 'columns' && node.below.length === 1;
  return node.size * (isOneList ? 1 : 3) >= wholeSize;
}

function needsKeyField(table: Table): boolean {
  return table.layout.kind === 'keyed' && (table.layout.row.isList || !hasManyKeys(table));
}

/** Whether a list of dicts is no more than a detail of a table, or its legend. */
function outweighs(table: Table | undefined, list: Place | undefined): table is Table {
  if (table === undefined || list === undefined) return table !== undefined;
  const names = table.layout.kind === 'grid' && table.parent === list.parent ? table.layout.names : undefined;
  return names?.length === list.node.count || isBelow(list, table) || sizeOf(table) > 2 * sizeOf(list);
}

/** The tables worth naming. A list that the values of a dict of many have counts once, under a `*`. */
function listTables(lists: readonly Place[], others: readonly Table[]): Table[] {
  const keyed = new Set(
    others.filter((table) => isKeyed(table) && hasManyKeys(table)).map(({ node }) => node),
  );
  const isInKeyed = ({ parent }: Place): boolean => !!parent && (keyed.has(parent.node) || isInKeyed(parent));
  const tables = others.filter(
    (table) => !isInKeyed(table) && (isKeyed(table) ? hasManyKeys(table) : table.node.below.length !== 1),
  );
  const inValues = tables.flatMap(({ steps, layout }) =>
    layout.kind === 'keyed'
      ? placesFrom({ steps: [...steps, EACH_VALUE], node: layout.row, isInList: true }).slice(1)
      : [],
  );
  const places = [
    ...lists.filter((list) => !isInKeyed(list)),
    ...inValues.filter(({ node }) => node.isListOfDicts),
  ];
  return [...places.map(itemsAt), ...tables];
}

/** Chooses the rows of a document that is no list, from its survey. */
export function chooseTable(root: PathNode, wishes: Wishes): Choice {
  const hasKeyField = wishes.keyField !== undefined;
  const places = placesFrom(topOf(root));
  const known = knownRows(places);
  const tables = places.flatMap((place) => otherTableAt(place, wishes) ?? []);
  const wholeSize = root.size;
  // A list that has plain values too makes no table. If it is the main part, that is better said than passed over.
  const isUsable = ({ node }: Place): boolean =>
    !wishes.isTable || wishes.hasElements || node.dicts === node.count || node.size * 3 >= wholeSize;
  const lists = places.filter((place) => place.node.isListOfDicts && isUsable(place));
  const main = tables.filter((table) => isMainPart(table, wholeSize));
  const fitting =
    hasKeyField && tables.some(isKeyed)
      ? tables.filter(isKeyed)
      : main.filter((table) => !needsKeyField(table));

  function choose(): Omit<Choice, 'others'> {
    const matched = byFields(places, wishes);
    // Fields that fit one value of a dict of dicts are meant for all of them.
    const around = fitting.find((table) => isKeyed(table) && table.node === matched?.parent?.node);
    if (matched) return { chosen: around ?? (matched.parent && itemsAt(matched)) };
    if (known.length > 0) return { chosen: itemsAt(best(known, countOf)!) };

    const list = byLists(lists, wishes);
    // With `keyField`, a dict of one dict gives the columns that a dict of many does.
    const lone = hasKeyField && !list ? places.map((place) => keyedAt(place, true)).find(Boolean) : undefined;
    const table = best(fitting, sizeOf) ?? lone;
    if (outweighs(table, list)) return { chosen: table };
    const offered = best(main.filter(needsKeyField), sizeOf);
    const isOffered =
      !list || list.parent?.node === offered?.node || (offered && sizeOf(offered) > 3 * sizeOf(list));
    return { chosen: list?.parent && itemsAt(list), offered: isOffered ? offered : undefined };
  }

  const choice = choose();
  const all = listTables(
    [...new Set([...known, ...lists])],
    tables.filter((table) => table.count > 2 || main.includes(table)),
  );
  return { ...choice, others: all.filter(({ node }) => node !== choice.chosen?.node) };
}

/** A year may name a column, but a small number is an index. */
const isColumnName = (step: unknown): boolean => typeof step === 'string' && !/^\d{1,3}$/.test(step);

/** Whether the fields could be the columns of a table. One such as `[0]` or `time[*]` takes values as they stand. */
export function takesColumns({ fields }: Wishes): boolean {
  return fields.flat().every((path) => path.length === 1 && isColumnName(path[0]));
}

/** What the rows are at a place that `records` names. */
export function tableAt(place: Place, wishes: Wishes): Table {
  const { isTable, keyField } = wishes;
  const isMatched = countMatches(place.node, wishes) > 0;
  if (isTable && takesColumns(wishes)) {
    // An element that was named is a row, whichever of its children repeat.
    const isOneRow = wishes.hasElements || (isMatched && place.node.below.length < 2);
    const table = gridAt(place, true) ?? (isOneRow ? undefined : columnsAt(place));
    if (table) return table;
  }
  const keyed = isMatched ? undefined : keyedAt(place, keyField !== undefined);
  return keyed && (keyField !== undefined || (isTable && !needsKeyField(keyed))) ? keyed : itemsAt(place);
}
