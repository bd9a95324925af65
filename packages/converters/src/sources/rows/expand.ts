import { EACH_ITEM, isDict, type ReshapeLists, type UnknownDict } from '@dictkit/dict-manip';
import { badOption } from '../../core/check-options.js';
import { ConvertError } from '../../core/convert-error.js';
import { say, setting } from '../../core/message.js';
import { keyIn, REMOVED, withValues, type RowPath } from './row-path.js';

const MAX_ROWS = 1_000_000;

/** The keys that lead on to lists which are expanded. */
type Branches = Map<string, Branches>;

interface ExpandSettings {
  lists?: ReshapeLists | undefined;
  keepEmpty?: boolean | undefined;
  hasElements: boolean;
}

export function tooManyRows(line: number | undefined): ConvertError {
  const reason = say`The lists of one row combine to more than 1,000,000 rows. Set ${setting('lists')} to "zip" or "collect", or choose deeper ${setting('records')}.`;
  return new ConvertError('LIMIT', reason, { line });
}

function branchesOf(paths: readonly RowPath[]): Branches {
  const root: Branches = new Map();
  for (const { text, steps } of paths) {
    let branches = root;
    for (const key of steps.filter((step) => step !== EACH_ITEM)) {
      if (typeof key !== 'string') throw badOption('expand', 'a path of keys, such as "items.item"', text);
      if (!branches.has(key)) branches.set(key, new Map());
      branches = branches.get(key)!;
    }
  }
  return root;
}

/** Makes the function that gives a row for each item of the lists at `paths`, with the item in its list's place. */
export function expander(
  paths: readonly RowPath[],
  { lists, keepEmpty = true, hasElements }: ExpandSettings,
): (row: unknown, line: number | undefined) => unknown[] {
  const root = branchesOf(paths);
  const isZip = lists === 'zip';
  const none = keepEmpty ? [REMOVED] : [];

  /** What may stand in the place of a value. */
  function choicesFor(value: unknown, branches: Branches, line: number | undefined): unknown[] {
    const isEmpty = value === null || (hasElements && value === '');
    if (isEmpty || (Array.isArray(value) && value.length === 0)) return none;
    if (branches.size === 0) return Array.isArray(value) ? value : [value];
    return Array.isArray(value)
      ? value.flatMap((item) => choicesFor(item, branches, line))
      : isDict(value)
        ? combine(value, branches, line)
        : [value];
  }

  function combine(dict: UnknownDict, branches: Branches, line: number | undefined): UnknownDict[] {
    const choices = [...branches].map(([name, below]): [string, unknown[]] => {
      const key = keyIn(dict, name, hasElements);
      return key === undefined ? [name, none] : [key, choicesFor(dict[key], below, line)];
    });
    const lengths = choices.map(([, values]) => values.length);
    const count = isZip && !lengths.includes(0) ? Math.max(...lengths) : lengths.reduce((a, b) => a * b, 1);
    // One list that is in memory already is never too long.
    if (count > Math.max(MAX_ROWS, ...lengths)) throw tooManyRows(line);
    return Array.from({ length: count }, (_, index) => {
      let period = count;
      const picked = choices.map(([key, values]) => {
        const at = isZip ? index : Math.floor(index / (period /= values.length)) % values.length;
        return [key, at < values.length ? values[at] : REMOVED] as const;
      });
      return withValues(dict, picked);
    });
  }

  return (row, line) => (isDict(row) ? combine(row, root, line) : [row]);
}
