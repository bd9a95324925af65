import { formatPath, isDict } from '@dictkit/dict-manip';
import { ConvertError } from './convert-error.js';
import { ExactNumber } from './exact-number.js';
import { keysInOrder } from './key-order.js';
import { describe, quote } from './quote.js';

/** The libraries that write YAML and TOML call themselves for each level. */
const MAX_DEPTH = 1000;

export type Scalar = string | number | bigint | boolean | null | ExactNumber;

/** Gives ` at "a.b"` for a message, or nothing at the top. */
export type Place = () => string;

/** Makes a writer's own form of a value, from the inside out. */
export interface Folder<Node> {
  /** The format's name in a sentence. */
  title: string;
  /** Takes an object for which the format has a form of its own. Any other goes by its `toJSON`. */
  special?(value: object): Node | undefined;
  /** Gives `undefined` to leave the value out. */
  scalar(value: Scalar, place: Place, isItem: boolean): Node | undefined;
  list(items: Node[]): Node;
  dict(entries: [key: string, value: Node][], source: object, place: Place): Node;
}

/** What an object asks to be written as. `in` comes first, since an Obj answers for any key that is read. */
function unwrap(value: object): unknown {
  if (value instanceof Date && Number.isNaN(value.getTime())) return value;
  return 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : value;
}

function isScalar(value: unknown): value is Scalar {
  return value === null || ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
}

/** Walks a value that is to be written, and refuses what is no data. `path` says where the value stands. */
export function foldValue<Node>(
  root: unknown,
  folder: Folder<Node>,
  path: (string | number)[] = [],
): Node | undefined {
  const ancestors = new Set<unknown>();
  const place: Place = () => (path.length === 0 ? '' : ` at ${quote(formatPath(path))}`);

  function foldAt(key: string | number, value: unknown): Node | undefined {
    path.push(key);
    const node = fold(value);
    path.pop();
    return node;
  }

  function foldContainer(value: unknown): Node {
    if (Array.isArray(value)) {
      const items = Array.from(value, (item: unknown, at) => foldAt(at, item));
      return folder.list(items.filter((item) => item !== undefined));
    }
    if (!isDict(value) && Object.prototype.toString.call(value) !== '[object Object]') {
      const message = `${folder.title} cannot hold ${describe(value)}${place()}. Turn it into a dict, a list or text first.`;
      throw new ConvertError('BAD_VALUE', message);
    }
    const dict = value as Record<string, unknown>;
    const entries: [string, Node][] = [];
    for (const key of keysInOrder(dict)) {
      // A key without a value reads back as `undefined` when it is left out.
      const node = dict[key] === undefined ? undefined : foldAt(key, dict[key]);
      if (node !== undefined) entries.push([key, node]);
    }
    return folder.dict(entries, dict, place);
  }

  function fold(source: unknown): Node | undefined {
    const isItem = typeof path.at(-1) === 'number';
    if (source instanceof ExactNumber) return folder.scalar(source, place, isItem);
    const isObject = typeof source === 'object' && source !== null;
    const special = isObject ? folder.special?.(source) : undefined;
    if (special !== undefined) return special;
    const value = (isObject ? unwrap(source) : source) ?? null;
    if (isScalar(value)) return folder.scalar(value, place, isItem);

    if (ancestors.has(source)) {
      throw new ConvertError(
        'CYCLE',
        `The value${place()} contains itself, which ${folder.title} cannot hold.`,
      );
    }
    if (ancestors.size === MAX_DEPTH) {
      const message = `The data is nested more than 1,000 levels deep, which is too deep for ${folder.title}. Write JSON instead.`;
      throw new ConvertError('BAD_VALUE', message);
    }
    ancestors.add(source);
    const node = foldContainer(value);
    ancestors.delete(source);
    return node;
  }

  return fold(root);
}
