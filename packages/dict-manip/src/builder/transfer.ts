// How a builder takes values from a source. The class only fills in its defaults and calls these.
import { ABSENT, entriesOf, orElse, readKey } from '../dict/access.js';
import { isList, isPrimitive } from '../dict/kinds.js';
import { expectList, type ValueTransformer } from '../errors/arguments.js';
import { EMPTY_PATH, fail, failOrSkip, nameOf, notADict } from '../errors/failures.js';
import { toKeys } from '../paths/to-keys.js';
import { findBlocker } from '../paths/write-path.js';
import { dive, enter } from '../walk/walk.js';
import type { Contents } from './contents.js';
import { lookUp, resolve, resolvePath } from './cursor.js';
import type { DictBuilderUpdateOptions } from './options.js';

/** A call's options, with the builder's transformer filled in if the call gave none. */
export type Settled<Options> = Options & { transformer: ValueTransformer | undefined; unsafe?: boolean };

/** A transformer gets a copy, so that one which works in place cannot change the source. */
function transform(contents: Contents, value: unknown, transformer?: ValueTransformer): unknown {
  return transformer ? transformer(contents.copy(value)) : value;
}

/**
 * The first key that is present, or else the first of all, which an error can then name. `keys` is a list
 * or a cursor that finds one. `null` is the source itself.
 */
export function firstPresent(root: object, other: unknown, keys: unknown): unknown {
  const list = expectList('keys', orElse(resolve(root, keys), []) as unknown[]).map((key) =>
    key === null ? [] : key,
  );
  return list.find((key) => lookUp(root, other, key) !== ABSENT) ?? list[0] ?? ABSENT;
}

/** Copies the value at `key` to `as`. */
export function transferValue(
  contents: Contents,
  other: unknown,
  key: unknown,
  as: unknown,
  options: Settled<{ default?: unknown }>,
): void {
  const { root } = contents;
  const { transformer, unsafe } = options;
  const found = lookUp(root, other, key, unsafe);
  const path = toKeys(resolvePath(root, as, unsafe));
  const value =
    found === ABSENT ? resolve(root, readKey(options, 'default')) : transform(contents, found, transformer);
  if (value === ABSENT || path.includes(ABSENT)) return;

  if (path.length === 0) fail(EMPTY_PATH);
  const failure = findBlocker(root, path, contents.isDict);
  if (failure) failOrSkip(failure, unsafe);
  else contents.assign(path.slice(0, -1), [[path.at(-1)!, contents.copy(value)]]);
}

/** Assigns the keys of the dict or dicts that the options find to the dict at `as`. */
export function transferDicts(
  contents: Contents,
  other: unknown,
  { key, keys, as, transformer, unsafe, classes, valIsList }: Settled<DictBuilderUpdateOptions>,
): void {
  const { root } = contents;
  const needsKeys = keys && (key == null || lookUp(root, other, key) === ABSENT);
  const foundKey = needsKeys ? firstPresent(root, other, keys) : (key ?? []);
  const found = lookUp(root, other, foundKey, unsafe);
  const path = toKeys(resolvePath(root, as ?? [], unsafe));
  if (found === ABSENT || path.includes(ABSENT)) return;

  const from = resolvePath(root, foundKey).filter(isPrimitive);
  const isUsable = (value: unknown): value is object => {
    if (!contents.isDict(value)) failOrSkip(notADict(nameOf(from), value, from), unsafe);
    return contents.isDict(value);
  };
  const values =
    valIsList && isList(found)
      ? Array.from(dive(enter(found), contents.isDict), ({ value }) => value)
      : [found];
  // Everything that can fail comes before the first write.
  const updates = values
    .filter(isUsable)
    .map((dict) => contents.copy(transform(contents, dict, transformer)))
    .filter(isUsable);
  if (updates.length === 0) return;

  const failure = unsafe && findBlocker(root, path, contents.isDict, path.length);
  if (failure) fail(failure);
  contents.assign(path, updates.flatMap(entriesOf), classes);
}
