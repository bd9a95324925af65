import { isDict, setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { say, setting } from '../../core/message.js';
import { quote } from '../../core/quote.js';
import { scalarText } from '../../core/scalar-text.js';
import type { Warn } from '../../core/warnings.js';
import type { PathNode } from '../survey/path-node.js';
import { needsTextKey, reformAt, textKeyOf, type Reform } from './one-form.js';

/** What becomes of the values at one path of the rows. */
interface Slot {
  /** The path, with dots. */
  name: string;
  /** The column of a value that is no dict. Without one, all such values are empty. */
  column?: string;
  reform?: Reform | undefined;
  /** Present where a dict's keys have columns of their own. */
  inside?: Map<string, Slot>;
}

/** A column, and two times at which the survey met it: that of the group it stands in, and its own. */
type Placed = [name: string, groupAt: number, ownAt: number];

export interface ColumnOptions {
  hasElements: boolean;
  join: string | undefined;
  warn: Warn;
}

/** The name in `order` that a column comes from: its own, or that of the dict which it is inside. */
function originOf(column: string, order: ReadonlyMap<string, unknown>): string | undefined {
  for (let end = column.length; end >= 0; end = end > 0 ? column.lastIndexOf('.', end - 1) : -1) {
    if (order.has(column.slice(0, end))) return column.slice(0, end);
  }
  return undefined;
}

/** Puts columns in `order`, the others last. A name in `order` that gave no column is one itself. */
function arrange(columns: Iterable<string>, order: readonly string[]): string[] {
  const groups = new Map(order.map((name): [string, string[]] => [name, []]));
  const others: string[] = [];
  for (const column of columns) {
    const origin = originOf(column, groups);
    (origin === undefined ? others : groups.get(origin)!).push(column);
  }
  return [...groups].flatMap(([name, group]) => (group.length > 0 ? group : [name])).concat(others);
}

/** Lays rows out in columns, one for each path that the survey of them has found. */
export class Columns {
  /** In the order of the input. */
  readonly names: string[];
  /** Whether the rows are flat as they come. */
  readonly areFlat: boolean;
  readonly #options: ColumnOptions;
  readonly #placed: Placed[] = [];
  readonly #slots: Map<string, Slot>;
  /** Whether a key with a dot has the column of a nested one. */
  readonly #mayClash: boolean;

  /** @param order The columns to put first. */
  constructor(row: PathNode, order: readonly string[], options: ColumnOptions) {
    this.#options = options;
    this.#slots = this.#slotsIn(row, '', undefined);
    const names = new Set(this.#placed.sort((a, b) => a[1] - b[1] || a[2] - b[2]).map(([name]) => name));
    this.names = arrange(names, order);
    this.#mayClash = names.size < this.#placed.length;
    this.areFlat = [...this.#slots.values()].every(({ inside, reform }) => !inside && !reform);
  }

  /** A row as a dict of its columns. */
  flatten(row: unknown): unknown {
    if (!isDict(row)) return row;
    const flat = {};
    this.#fill(flat, row, this.#slots, '');
    return flat;
  }

  #slotsIn(node: PathNode, prefix: string, groupAt: number | undefined): Map<string, Slot> {
    const slots = new Map<string, Slot>();
    for (const [key, child] of node.children ?? [])
      slots.set(key, this.#slotOf(child, prefix + key, groupAt));
    return slots;
  }

  #slotOf(node: PathNode, name: string, groupAt: number | undefined): Slot {
    const { hasElements, join } = this.#options;
    const place = (column: string, at: number, group = groupAt): string => {
      this.#placed.push([column, group ?? at, at]);
      return column;
    };
    if (node.isList || node.children === undefined) {
      const reform = reformAt(node, hasElements);
      const isJoined = join !== undefined && node.lists > 0 && node.dicts + node.innerLists === 0;
      return {
        name,
        column: place(name, node.firstAt),
        reform: isJoined ? this.#joiner(name, join, reform) : reform,
      };
    }
    // A value that is no dict has no key to go under, unless it is the text of an element.
    if (node.scalars > 0 && !hasElements)
      return { name, column: place(name, node.leafAt), inside: this.#slotsIn(node, `${name}.`, groupAt) };

    // The columns of a dict stand where the first row had an empty value, or text, in its place.
    const group = groupAt ?? (node.leafAt === node.firstAt ? node.firstAt : undefined);
    const start = this.#placed.length;
    const inside = this.#slotsIn(node, `${name}.`, group);
    if (!needsTextKey(node)) return { name, inside };
    const column = `${name}.${textKeyOf(node)}`;
    const known = this.#placed.findIndex(([other], at) => at >= start && other === column);
    const [, , knownAt = Infinity] = known === -1 ? [] : this.#placed.splice(known, 1)[0]!;
    return { name, inside, column: place(column, Math.min(node.leafAt, knownAt), group) };
  }

  #joiner(name: string, separator: string, reform: Reform | undefined): Reform {
    return (value) => {
      const list = reform ? reform(value) : value;
      if (!Array.isArray(list)) return list;
      const texts = list.map(scalarText);
      if (texts.includes(undefined)) return list;
      const holder = separator === '' ? undefined : texts.find((text) => text!.includes(separator));
      if (holder !== undefined) {
        this.#options.warn(
          'JOIN_AMBIGUOUS',
          () =>
            say`An item of ${quote(name)}, ${quote(holder)}, holds the separator ${quote(separator)}, so its cell cannot be split again. Give ${setting('join')} another.`,
        );
      }
      // A lone number stays one, so that its minus sign is not taken for a formula.
      return list.length === 1 ? list[0] : texts.join(separator);
    };
  }

  #fill(flat: UnknownDict, dict: UnknownDict, slots: Map<string, Slot>, parent: string): void {
    for (const key of Object.keys(dict)) {
      const value = dict[key];
      const slot = slots.get(key);
      if (slot?.inside !== undefined && isDict(value)) {
        this.#fill(flat, value, slot.inside, slot.name);
        continue;
      }
      const column = slot ? slot.column : slots === this.#slots ? key : `${parent}.${key}`;
      if (column === undefined) continue;
      if (this.#mayClash && Object.hasOwn(flat, column)) {
        const message = `The row has two values for the column ${quote(column)}: one in a nested dict, and one under a key with a dot. Rename one.`;
        throw new ConvertError('COLUMN_CLASH', message);
      }
      setOwn(flat, column, slot?.reform ? slot.reform(value) : value);
    }
  }
}
