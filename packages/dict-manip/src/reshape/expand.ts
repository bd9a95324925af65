// From a record to the items that each of its rows is made from.
import { ABSENT } from '../dict/access.js';
import { fail, nameOf } from '../errors/failures.js';
import { isAlwaysUsed, reaches, type Level, type Source } from './levels.js';
import { itemsIn, keysIn, listOf, makeVisit, moveTo, visitsIn, type Visit } from './visit.js';

const MAX_ROWS = 1_000_000;

export type ToRows = (record: unknown) => object[];

/** Adds the row for these visits, unless it is one to leave out. */
type AddRow = (visits: Visit[], rows: object[]) => void;

/** A list that only fallback paths read, none of which will be tried, must not multiply the rows. */
function idleLevels({ children }: Level, record: unknown): Level[] {
  const alwaysMatches = ({ steps, skipNull }: Source): boolean => reaches(record, steps, skipNull, 'every');
  return children.flatMap((level) =>
    level.sources.every(({ earlier }) => earlier.some(alwaysMatches)) ? [level] : idleLevels(level, record),
  );
}

function tooManyRows({ steps }: Level): never {
  const message = `${nameOf(steps)} gives over ${MAX_ROWS} rows: try lists: 'collect'`;
  fail({ code: 'TOO_MANY_ROWS', message, path: steps });
}

/** Counts the rows of an item, and refuses too many before any is built. */
function countRows(level: Level, item: unknown, zip: boolean, idle: readonly Level[]): number {
  let count = 1;
  for (const child of level.children) {
    if (idle.includes(child)) continue;
    const items = itemsIn(child, listOf(child, item));
    let childCount = 0;
    if (child.children.length === 0) childCount = items.length;
    else for (const childItem of items) childCount += countRows(child, childItem, zip, idle);
    count = zip ? Math.max(count, childCount) : count * (childCount || 1);
    if (count > MAX_ROWS) tooManyRows(child);
  }
  return count;
}

function combine(visit: Visit, zip: boolean, idle: readonly Level[]): Visit[][] {
  let rows = [[visit]];
  for (const child of visit.level.children) {
    if (idle.includes(child)) continue;
    const childRows = visitsIn(child, listOf(child, visit.item)).flatMap((inner) =>
      combine(inner, zip, idle),
    );
    if (childRows.length === 0) continue;
    if (zip)
      childRows.forEach((childRow, index) => (rows[index] = [...(rows[index] ?? [visit]), ...childRow]));
    else rows = rows.flatMap((row) => childRows.map((childRow) => [...row, ...childRow]));
  }
  return rows;
}

/** The general way, for any tree of lists. */
export function expandTree(root: Level, zip: boolean, addRow: AddRow): ToRows {
  return (record) => {
    const idle = idleLevels(root, record);
    countRows(root, record, zip, idle);
    const rows: object[] = [];
    for (const visits of combine(makeVisit(root, record), zip, idle)) addRow(visits, rows);
    return rows;
  };
}

/** A quicker way, where each list lies within the one before: one visit for each level moves from item to item. */
export function expandChain(chain: Level[], addRow: AddRow): ToRows {
  const descend = (visits: Visit[], depth: number, rows: object[]): void => {
    if (depth === chain.length) return addRow(visits, rows);
    const visit = visits[depth]!;
    const list = listOf(visit.level, visits[depth - 1]!.item);
    const items = itemsIn(visit.level, list);
    const keys = keysIn(visit.level, list);
    if (items.length > MAX_ROWS) tooManyRows(visit.level);
    if (items.length === 0) descend(visits, depth + 1, rows);
    for (let index = 0; index < items.length; index++) {
      moveTo(visit, items[index], keys?.[index]);
      descend(visits, depth + 1, rows);
    }
    moveTo(visit, ABSENT);
  };

  let spare: Visit[] | undefined;
  return (record) => {
    if (chain.length > 2) countRows(chain[0]!, record, false, []);
    // A transformer may call this very function, which then needs visits of its own.
    const visits = spare ?? chain.map((level) => makeVisit(level, ABSENT));
    spare = undefined;
    const rows: object[] = [];
    moveTo(visits[0]!, record);
    descend(visits, 1, rows);
    moveTo(visits[0]!, ABSENT);
    spare = visits;
    return rows;
  };
}

/** The levels from the record inwards, if each list lies within the one before and is always used. */
export function chainOf(root: Level): Level[] | undefined {
  const chain = [root];
  for (const { children } of chain) {
    if (children.length > 1 || !children.every(isAlwaysUsed)) return undefined;
    chain.push(...children);
  }
  return chain;
}
