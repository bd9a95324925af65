// Tables that are no list of dicts, and how to tell them from what only looks so.
import { isDict } from '@dictkit/dict-manip';
import { mergeNodes, type PathNode } from './path-node.js';
import { placesBelow, type Place } from './places.js';
import { NAME_KEYS } from './survey.js';

/** How the values at a path become rows. */
export type Layout =
  /** A list gives its items, and any other value is one row. */
  | { kind: 'items' }
  /** Each item is a list of cells. Without `names`, the header is among them. */
  | { kind: 'grid'; names?: readonly string[] | undefined }
  /** Each value of a dict is a row, and its key a column. `row` is what the survey knows of them. */
  | { kind: 'keyed'; row: PathNode }
  /** Each value of a dict is a column. */
  | { kind: 'columns' };

/** A place whose values can be rows. */
export interface Table extends Place {
  layout: Layout;
  count: number;
}

/** The column for the keys of a dict, unless `keyField` names it. */
export const USUAL_KEY_FIELD = 'key';

/** What a list of the names of columns tends to be called. */
const NAMES_KEY = /col|field|head|name|label|key|title|schema|var/i;

export function itemsAt(place: Place): Table {
  return { ...place, layout: { kind: 'items' }, count: place.node.count };
}

export function isScalarList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.every((cell) => !Array.isArray(cell) && !isDict(cell));
}

/** Whether cells are distinct words, perhaps with years and blanks among them, and no number, date or address. */
export function looksLikeHeader(cells: readonly unknown[]): boolean {
  const names = cells.filter((cell) => cell !== '' && cell !== null);
  const isWord = (cell: unknown): boolean =>
    typeof cell === 'string' && /\p{L}/u.test(cell) && !/^\d[\d-]+T\d|:\/\/|\S@\S+\.\S/.test(cell);
  const years = names.filter((cell) => /^(?:19|20)\d\d$/.test(String(cell)));
  const areYears =
    years.length > 1 &&
    years.every((year, at) => Math.abs(Number(year) - Number(years[at - 1] ?? year)) <= 10);
  const words = names.filter(isWord).length;
  return (
    words > 0 &&
    words + (areYears ? years.length : 0) === names.length &&
    new Set(names).size * 2 > names.length
  );
}

/** The names that a list holds, or that the dicts of a list have under a key such as `name`. */
function namesIn(node: PathNode): string[] | undefined {
  const holder = node.dicts === 0 ? node : NAME_KEYS.map((key) => node.children?.get(key)).find(Boolean);
  const names = holder?.sample;
  const isWhole = node.listDepth === 1 && names?.length === node.count;
  return isWhole && names.every((name) => typeof name === 'string') ? names : undefined;
}

/** The names of a grid's columns, from a list beside it that is as long as its rows. */
function namesBeside({ node, parent }: Place): string[] | undefined {
  const lists = (parent ? placesBelow(parent) : [])
    .map((place) => place.node)
    .filter((list) => list.count === node.innerLength && namesIn(list));
  const named = lists.find(({ key }) => NAMES_KEY.test(key));
  // One that is as long as the grid itself may name the rows.
  const isAlone = lists.length === 1 && lists[0]!.dicts === 0 && node.count !== node.innerLength;
  const list = named ?? (isAlone ? lists[0] : undefined);
  return list && namesIn(list);
}

/** Lists of cells in a list. Unless they were asked for, they need a header or names. */
export function gridAt(place: Place, isAsked = false): Table | undefined {
  const { node } = place;
  if (node.innerLists === 0 || node.innerLists < node.count || node.innerLength === 0) return undefined;
  const names = place.isInList ? undefined : namesBeside(place);
  if (names) return { ...place, layout: { kind: 'grid', names }, count: node.count };
  if (node.listDepth > 2 || node.children) return undefined;
  if (!isAsked && (node.count < 2 || !looksLikeHeader(node.sample ?? []))) return undefined;
  return { ...place, layout: { kind: 'grid' }, count: node.count - 1 };
}

function isOneDict({ node, isInList }: Place): boolean {
  return !isInList && !node.isList && node.dicts === 1 && node.below.length > 0;
}

/** Whether most of the keys of the dicts at `nodes` are keys that most of them have. A list counts as one dict. */
function shareKeys(nodes: readonly PathNode[]): boolean {
  const uses = new Map<string, number>();
  let [entries, all, shared] = [0, 0, 0];
  for (const node of nodes.filter(({ dicts }) => dicts > 0)) {
    const usesOf = (child?: PathNode): number => ((child?.occurrences ?? 0) / node.dicts) * node.occurrences;
    entries += node.occurrences;
    all += usesOf(node.others);
    for (const [key, child] of node.children ?? []) uses.set(key, (uses.get(key) ?? 0) + usesOf(child));
  }
  for (const count of uses.values()) {
    all += count;
    if (count * 2 > entries) shared += count;
  }
  return shared * 2 >= all && shared > 0;
}

/** A dict of dicts, or of lists of dicts. Unless it was asked for, they must share most of their keys. */
export function keyedAt(place: Place, isAsked = false): Table | undefined {
  if (!isOneDict(place)) return undefined;
  const { below } = place.node;
  if (!below.every(({ dicts, count }) => dicts === count)) return undefined;
  if (!isAsked && !shareKeys(below)) return undefined;
  const row = mergeNodes(below);
  return row.count === 0 ? undefined : { ...place, layout: { kind: 'keyed', row }, count: row.count };
}

/** A dict of nothing but equally long lists of scalars. */
export function columnsAt(place: Place): Table | undefined {
  if (!isOneDict(place) || place.node.others) return undefined;
  const { below } = place.node;
  const { count } = below[0]!;
  const isColumn = (node: PathNode): boolean =>
    node.listDepth === 1 && node.dicts === 0 && node.count === count;
  return below.every(isColumn) ? { ...place, layout: { kind: 'columns' }, count } : undefined;
}
