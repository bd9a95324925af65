import { ABSENT, entriesOf, keysOf, orElse, readPath, valuesOf } from '../dict/access.js';
import { isList, isObject } from '../dict/kinds.js';
import { fail, notADict, notFound } from '../errors/failures.js';
import type { KeyPath } from '../steps/keys.js';

// Registered, so that a cursor from the ESM build also works in the CommonJS one.
const READ: unique symbol = /* @__PURE__ */ Symbol.for('dictkit.cursor');

/** Gives `ABSENT` for a part that is missing, or throws if `unsafe`. */
type ReadPart = (contents: object, unsafe?: boolean) => unknown;

/** Stands for a builder's contents, or a part of them, at the time of the call that it is passed to. */
export interface DictBuilderCursor {
  readonly [READ]: ReadPart;
  /** The value at a key or path. */
  at(key: DictBuilderKey): DictBuilderCursor;
  /** The value at a key or path, or `fallback` if that is absent. */
  get(key: DictBuilderKey, fallback?: unknown): DictBuilderCursor;
  /** The list of keys. */
  keys(): DictBuilderCursor;
  /** The list of values. */
  values(): DictBuilderCursor;
  /** The list of `[key, value]` pairs. */
  items(): DictBuilderCursor;
}

/** A literal key, or an array of them as a path. A cursor stands for the key or path that it finds. */
export type DictBuilderKey = PropertyKey | DictBuilderCursor | readonly (PropertyKey | DictBuilderCursor)[];

function isCursor(value: unknown): value is DictBuilderCursor {
  return READ in Object(value);
}

/** What a cursor stands for. Any other value is returned as it is. */
export function resolve(contents: object, value: unknown, unsafe?: boolean): unknown {
  return isCursor(value) ? value[READ](contents, unsafe) : value;
}

/** A key or path as an array without cursors. A cursor that finds nothing leaves `ABSENT` as its key. */
export function resolvePath(contents: object, key: unknown, unsafe?: boolean): KeyPath {
  return [key].flat().flatMap((step) => resolve(contents, step, unsafe)) as KeyPath;
}

/** Reads a key or path from a source, either of which may be or hold a cursor. */
export function lookUp(contents: object, source: unknown, key: unknown, unsafe?: boolean): unknown {
  let data = resolve(contents, source, unsafe);
  let keys = resolvePath(contents, key, unsafe);
  // A dict cannot be a key. So a path whose first cursor finds one, as `CUR` itself does, starts from it.
  if (isObject(keys[0]) && isCursor([key].flat()[0])) [data, keys] = [keys[0], keys.slice(1)];
  const value = readPath(data, keys);
  return value === ABSENT && unsafe ? fail(notFound(data, keys)) : value;
}

export function makeCursor(read: ReadPart): DictBuilderCursor {
  const listing = (list: (container: object) => unknown[]) => (): DictBuilderCursor =>
    makeCursor((contents, unsafe) => {
      const part = read(contents, unsafe);
      if (isObject(part) && !isList(part)) return list(part);
      return unsafe ? fail(notADict('that part of CUR', part)) : ABSENT;
    });

  const cursor: DictBuilderCursor = {
    [READ]: read,
    at: (key) => makeCursor((contents, unsafe) => lookUp(contents, cursor, key, unsafe)),
    get: (key, fallback) => makeCursor((contents) => orElse(lookUp(contents, cursor, key), fallback)),
    keys: listing(keysOf),
    values: listing(valuesOf),
    items: listing(entriesOf),
  };
  return cursor;
}
