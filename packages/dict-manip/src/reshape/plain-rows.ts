// The quickest way to rows, for fields that only read one path each, through lists that lie within one another.
// The row of an item starts as a copy of the row around it, so each value is read and stored once.
import { ABSENT, readPath } from '../dict/access.js';
import { setOwn } from '../dict/set-own.js';
import type { ToRows } from './expand.js';
import type { Level } from './levels.js';
import { itemsIn, listOf, type PathField } from './visit.js';

/** Beyond this, the general way counts the rows first. */
const MANY_ROWS = 10_000;

/**
 * `fields` has the field for each of `names`. A record that lacks a value, or has an empty list, goes to
 * `otherwise`, which knows about defaults.
 */
export function plainRows(chain: Level[], names: string[], fields: PathField[], otherwise: ToRows): ToRows {
  if (fields.some(({ sources, transformer }) => sources.length > 1 || transformer)) return otherwise;
  const columns = fields.map(({ sources }, index) => ({ name: names[index]!, source: sources[0]! }));
  const columnsByDepth = chain.map((level) => columns.filter(({ source }) => source.level === level));
  const blank = {};
  for (const name of names) setOwn(blank, name, null);

  const addRows = (depth: number, item: unknown, outer: object, rows: object[]): boolean => {
    const row = { ...outer };
    const own = columnsByDepth[depth]!;
    for (let index = 0; index < own.length; index++) {
      const { name, source } = own[index]!;
      const value = readPath(item, source.keys);
      if (value === ABSENT || (value == null && source.skipNull)) return false;
      setOwn(row, name, value);
    }
    if (depth + 1 === chain.length) {
      rows.push(row);
      return true;
    }
    const level = chain[depth + 1]!;
    const items = itemsIn(level, listOf(level, item));
    if (items.length === 0 || rows.length + items.length > MANY_ROWS) return false;
    for (let index = 0; index < items.length; index++)
      if (!addRows(depth + 1, items[index], row, rows)) return false;
    return true;
  };

  return (record) => {
    const rows: object[] = [];
    return addRows(0, record, blank, rows) ? rows : otherwise(record);
  };
}
