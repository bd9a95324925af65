import { fail, nameOf } from '../errors/failures.js';
import type { KeyPath } from '../steps/keys.js';
import { matchStep } from '../steps/match-step.js';
import type { Level, Plan } from './plan.js';
import { itemsOf, type Visit } from './visit.js';

const MAX_ROWS = 1_000_000;

/** Whether a path leads to a value for every item of every list on its way. */
function alwaysMatches(value: unknown, steps: KeyPath, depth = 0): boolean {
  if (depth === steps.length) return true;
  const matches = matchStep(value, steps[depth]!);
  return matches.length > 0 && matches.every((match) => alwaysMatches(match, steps, depth + 1));
}

/** A list that only fallback paths read, none of which will be tried, must not multiply the rows. */
function isIdle(level: Level, record: unknown): boolean {
  return level.rivals.every((earlier) => earlier.some(({ steps }) => alwaysMatches(record, steps)));
}

/** Lists, for each row of a record, the items that the row is made from. */
export function expand({ root, levels }: Plan, record: unknown, zip: boolean): Visit[][] {
  const idle = levels.filter((level) => isIdle(level, record));
  const itemsInUse = (level: Level, outerItem: unknown): readonly unknown[] =>
    idle.includes(level) ? [] : itemsOf(level, outerItem);

  const countRows = (level: Level, item: unknown): number => {
    let count = 1;
    for (const child of level.children) {
      let childCount = 0;
      for (const childItem of itemsInUse(child, item)) childCount += countRows(child, childItem);
      count = zip ? Math.max(count, childCount) : count * (childCount || 1);
      if (count > MAX_ROWS) {
        const message = `${nameOf(child.steps)} gives over ${MAX_ROWS} rows: try lists: 'collect'`;
        fail({ code: 'TOO_MANY_ROWS', message, path: child.steps });
      }
    }
    return count;
  };

  const addRows = (level: Level, item: unknown, output: Visit[][]): Visit[][] => {
    const own: Visit[] = [{ level, item }];
    let rows = [own];
    for (const child of level.children) {
      const childRows: Visit[][] = [];
      for (const childItem of itemsInUse(child, item)) addRows(child, childItem, childRows);
      if (childRows.length === 0) continue;
      if (zip) {
        childRows.forEach((childRow, index) => (rows[index] = [...(rows[index] ?? own), ...childRow]));
      } else {
        const outerRows = rows;
        rows = [];
        for (const row of outerRows) for (const childRow of childRows) rows.push([...row, ...childRow]);
      }
    }
    for (const row of rows) output.push(row);
    return output;
  };

  countRows(root, record);
  return addRows(root, record, []);
}
