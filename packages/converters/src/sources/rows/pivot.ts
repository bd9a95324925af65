import { isDict, setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { badOption } from '../../core/check-options.js';
import { setKeyOrder } from '../../core/key-order.js';
import { say, setting, type Message } from '../../core/message.js';
import { quote } from '../../core/quote.js';
import { scalarText } from '../../core/scalar-text.js';
import type { Warn } from '../../core/warnings.js';
import { REMOVED, RowPath, type PathRules } from './row-path.js';

/** A list of pairs, and where each pair has its name and its value. */
export interface Pivot {
  list: RowPath;
  name: RowPath;
  value: RowPath;
}

export function parsePivots(pivot: unknown, rules: PathRules): Pivot[] {
  const expected = 'a dict of paths, each with the keys of a name and a value, such as { "tag": ["k", "v"] }';
  if (!isDict(pivot)) throw badOption('pivot', expected, pivot);
  return Object.entries(pivot).map(([path, keys]) => {
    if (!Array.isArray(keys) || keys.length !== 2) throw badOption('pivot', expected, keys);
    const [name, value] = keys.map(
      (key: string) => new RowPath('pivot', key, { hasElements: rules.hasElements }),
    );
    return { list: new RowPath('pivot', path.replace(/\[\*\]$/, ''), rules), name: name!, value: value! };
  });
}

/** The path of some value that a pair holds beside its name and its value. */
function leftoverIn(rest: unknown): string | undefined {
  if (!isDict(rest)) return rest === null || rest === '' || rest === REMOVED ? undefined : '';
  for (const [key, value] of Object.entries(rest)) {
    const inner = leftoverIn(value);
    if (inner !== undefined) return inner === '' ? key : `${key}.${inner}`;
  }
  return undefined;
}

function toDict(
  pairs: readonly unknown[],
  { list, name, value }: Pivot,
  lose: (what: () => Message) => void,
): UnknownDict {
  const valuesByName = new Map<string, unknown[]>();
  for (const pair of pairs) {
    const [key, ...otherKeys] = name
      .cellsIn(pair)
      .map((cell) => (cell === null ? undefined : scalarText(cell)));
    if (key === undefined || otherKeys.length > 0) {
      if (leftoverIn(pair) !== undefined)
        lose(() => `An item of ${quote(list.text)} has no single ${quote(name.text)}, so`);
      continue;
    }
    const values = valuesByName.get(key) ?? [];
    valuesByName.set(key, values);
    const count = values.length;
    const rest = value.change(pair, (found) => (values.push(found), REMOVED));
    if (values.length === count) values.push(null);
    const leftover = leftoverIn(name.changeCells(rest, () => REMOVED));
    if (leftover !== undefined) lose(() => `An item of ${quote(list.text)} also has ${quote(leftover)}, but`);
  }
  const dict: UnknownDict = {};
  for (const [key, values] of valuesByName) setOwn(dict, key, values.length === 1 ? values[0] : values);
  setKeyOrder(dict, [...valuesByName.keys()]);
  return dict;
}

/** The row with a list of pairs turned into a dict. A single pair counts as a list of one. */
export function pivotRow(row: unknown, line: number | undefined, pivot: Pivot, warn: Warn): unknown {
  const lose = (what: () => Message): void =>
    warn(
      'PIVOT_LEFT_OUT',
      () =>
        say`${what()} ${setting('pivot')} left that out. To keep it, try ${setting('expand', [pivot.list.text])} instead.`,
      line,
    );
  return pivot.list.change(row, (pairs) => {
    if (!isDict(pairs) && !Array.isArray(pairs)) return pairs === null || pairs === '' ? REMOVED : pairs;
    const dict = toDict([pairs].flat(), pivot, lose);
    return Object.keys(dict).length === 0 ? REMOVED : dict;
  });
}
