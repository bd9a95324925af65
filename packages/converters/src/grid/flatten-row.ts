import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import { ConvertError } from '../core/convert-error.js';
import { hasKeyOrder, keysInOrder } from '../core/key-order.js';
import { describe, quote } from '../core/quote.js';

/** A row's columns and their values, none of which is a dict. */
export interface FlatRow {
  names: string[];
  values: unknown[];
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

function entriesOf(dict: UnknownDict): [string, unknown][] {
  return hasKeyOrder(dict) ? keysInOrder(dict).map((key) => [key, dict[key]]) : Object.entries(dict);
}

/** A dict that is being flattened, and how many of its entries are done. */
interface Level {
  dict: UnknownDict;
  prefix: string;
  entries: [string, unknown][];
  done: number;
}

/** Keeps its own stack, so that any depth will do. */
function flattenNested(row: UnknownDict, label: () => string): FlatRow {
  const cells = new Map<string, unknown>();
  const ancestors = new Set([row]);
  const levels: Level[] = [{ dict: row, prefix: '', entries: entriesOf(row), done: 0 }];
  for (let level; (level = levels.at(-1));) {
    const entry = level.entries[level.done++];
    if (entry === undefined) {
      ancestors.delete(levels.pop()!.dict);
      continue;
    }
    const name = level.prefix + entry[0];
    const value = entry[1];
    const entries = isDict(value) ? entriesOf(value) : undefined;
    if (entries !== undefined && entries.length > 0) {
      const dict = value as UnknownDict;
      if (ancestors.has(dict))
        throw new ConvertError('CYCLE', `${label()} contains itself at ${quote(name)}.`);
      ancestors.add(dict);
      levels.push({ dict, prefix: `${name}.`, entries, done: 0 });
    } else if (cells.has(name)) {
      const message = `${label()} has two values for the column ${quote(name)}: one in a nested dict, and one under a key with a dot. Rename one.`;
      throw new ConvertError('COLUMN_CLASH', message);
    } else {
      cells.set(name, entries === undefined ? value : null);
    }
  }
  return { names: [...cells.keys()], values: [...cells.values()] };
}

/** Turns the nested dicts of a row into `a.b` columns. `number` is the row's, from 1, for messages. */
export function flattenRow(row: unknown, number?: number): FlatRow {
  const label = (): string => (number === undefined ? 'The row' : `Row ${number}`);
  if (!isDict(row)) {
    const found = isObject(row) ? describe(row) : `the single value ${describe(row)}`;
    throw new ConvertError('BAD_VALUE', `${label()} is ${found}, but each row of CSV must be a dict.`);
  }
  const values = Object.values(row);
  return values.some(isDict) || hasKeyOrder(row)
    ? flattenNested(row, label)
    : { names: Object.keys(row), values };
}
