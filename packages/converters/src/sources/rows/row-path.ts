import { digAll, EACH_VALUE, isDict, setOwn, type PathStep, type UnknownDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { hasKeyOrder, keysInOrder, setKeyOrder } from '../../core/key-order.js';
import { keysOf } from '../../grid/record-builders.js';
import { parseSettingPath } from '../setting-path.js';

/** What a change gives for a value that is to be left out. */
export const REMOVED = /* @__PURE__ */ Symbol('removed');

/** What must be known of some rows to follow a path in them. */
export interface PathRules {
  /** The names of the columns, if the rows have a header or are made of fields. */
  header?: readonly string[] | undefined;
  /** Whether a column such as `a.b` is a nested dict. */
  nested?: boolean | undefined;
  /** Whether values are elements, each of which is either its text or a dict that has it under `text`. */
  hasElements?: boolean;
}

/** The column that `name` stands for: the same name, else the only one that differs in letter case alone. */
export function matchHeader(name: string, header: readonly string[]): string | undefined {
  if (header.includes(name)) return name;
  const lower = name.toLowerCase();
  const alike = header.filter((column) => column.toLowerCase() === lower);
  return alike.length === 1 ? alike[0] : undefined;
}

/** Parses a path of `setting`. A column's name is taken as it stands, also where it has dots or brackets. */
export function stepsOf(setting: string, path: string, { header = [], nested }: PathRules): PathStep[] {
  const column = typeof path === 'string' ? matchHeader(path, header) : undefined;
  if (column !== undefined) return nested ? keysOf(column) : [column];
  const [first, ...rest] = parseSettingPath(setting, path);
  const topKeys = nested ? [...new Set(header.map((name) => keysOf(name)[0]!))] : header;
  return [(typeof first === 'string' ? matchHeader(first, topKeys) : undefined) ?? first!, ...rest];
}

/** The key under which a dict has `name`. An element may have it marked, as an attribute or as its text. */
export function keyIn(dict: UnknownDict, name: string, hasElements: boolean | undefined): string | undefined {
  if (Object.hasOwn(dict, name)) return name;
  const marked = name === 'text' ? '#text' : `@${name}`;
  return hasElements && Object.hasOwn(dict, marked) ? marked : undefined;
}

/** A copy of a dict with other values for some of its keys, in the same order. */
export function withValues(dict: UnknownDict, changes: Iterable<readonly [string, unknown]>): UnknownDict {
  const copy = { ...dict };
  if (hasKeyOrder(dict)) setKeyOrder(copy, keysInOrder(dict));
  for (const [key, value] of changes) {
    if (value === REMOVED) delete copy[key];
    else setOwn(copy, key, value);
  }
  return copy;
}

type Change = (value: unknown) => unknown;

/** The list with each item changed, or the list itself if none is. */
export function changeItems(list: unknown[], change: (item: unknown, index: number) => unknown): unknown[] {
  const items = list.map(change);
  return items.every((item, at) => item === list[at]) ? list : items.filter((item) => item !== REMOVED);
}

/** The dict with the value of each of `keys` changed, or the dict itself if none is. */
export function changeValues(
  dict: UnknownDict,
  keys: readonly string[],
  change: (value: unknown, key: string) => unknown,
): UnknownDict {
  let changes: [string, unknown][] | undefined;
  for (const key of keys) {
    const value = change(dict[key], key);
    if (value !== dict[key]) (changes ??= []).push([key, value]);
  }
  return changes ? withValues(dict, changes) : dict;
}

/**
 * A path in a row, as a person writes it after seeing the table. It goes through every item of the lists on its way,
 * since in XML the same path has a list in one row and a single value in the next.
 */
export class RowPath {
  readonly text: string;
  readonly steps: readonly PathStep[];
  readonly #hasElements: boolean;

  constructor(setting: string, text: string, rules: PathRules, start: readonly PathStep[] = []) {
    this.text = text;
    this.steps = [...start, ...stepsOf(setting, text, rules)];
    this.#hasElements = rules.hasElements ?? false;
  }

  /** Gives `undefined` for a text that is no path. */
  static ifValid(text: string, rules: PathRules): RowPath | undefined {
    try {
      return new RowPath('', text, rules);
    } catch (error) {
      if (error instanceof ConvertError) return undefined;
      throw error;
    }
  }

  /** The same path in the document whose rows are at `records`. */
  within(records: string): RowPath {
    return new RowPath('', this.text, { hasElements: this.#hasElements }, stepsOf('records', records, {}));
  }

  /** Whether all of a column lies at or below this path. */
  covers(column: string, { nested }: PathRules): boolean {
    const keys = nested ? keysOf(column) : [column];
    return (
      this.steps.length <= keys.length &&
      this.steps.every((step, at) => step === keys[at] || step === EACH_VALUE)
    );
  }

  isIn(row: unknown): boolean {
    let isFound = false;
    this.change(row, (value) => ((isFound = true), value));
    return isFound;
  }

  /** What `changeCells` would change. */
  cellsIn(row: unknown): unknown[] {
    const cells: unknown[] = [];
    this.changeCells(row, (cell) => (cells.push(cell), cell));
    return cells;
  }

  /** The row with each value at the path changed. It is copied as far as it changes, and no further. */
  change(row: unknown, change: Change): unknown {
    return this.#changeFrom(0, row, change);
  }

  /** Like `change`, but a list at the path stands for its items, and an element for its text. */
  changeCells(row: unknown, change: Change): unknown {
    const changeCell: Change = (value) => {
      if (Array.isArray(value)) return changeItems(value, changeCell);
      if (!this.#hasElements || !isDict(value)) return change(value);
      const key = keyIn(value, 'text', true);
      return key === undefined ? value : changeValues(value, [key], changeCell);
    };
    return this.#changeFrom(0, row, changeCell);
  }

  #changeFrom(at: number, value: unknown, change: Change): unknown {
    const step = this.steps[at];
    if (step === undefined) return change(value);
    const below: Change = (inner) => this.#changeFrom(at + 1, inner, change);

    if (typeof step === 'symbol' && step !== EACH_VALUE) {
      const ifMatching: Change = (item) => (digAll([item], [step]).length > 0 ? below(item) : item);
      return Array.isArray(value) ? changeItems(value, ifMatching) : ifMatching(value);
    }
    if (Array.isArray(value)) {
      if (step === EACH_VALUE || !/^-?\d+$/.test(String(step))) {
        return changeItems(value, (item) => this.#changeFrom(at, item, change));
      }
      const index = Number(step) < 0 ? value.length + Number(step) : Number(step);
      return changeItems(value, (item, position) => (position === index ? below(item) : item));
    }
    if (this.#hasElements && (step === 0 || step === -1 || (step === 'text' && !isDict(value))))
      return below(value);
    if (!isDict(value)) return value;
    if (step === EACH_VALUE) return changeValues(value, Object.keys(value), below);
    const key = keyIn(value, String(step), this.#hasElements);
    return key === undefined ? value : changeValues(value, [key], below);
  }
}
