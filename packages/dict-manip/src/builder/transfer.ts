// How a builder takes values from a source. The class only fills in its defaults and calls these.
import { ABSENT, entriesOf } from '../dict/access.js';
import { isList, isObject } from '../dict/kinds.js';
import type { ValueTransformer } from '../dict/transformer.js';
import { blocked, expectList, fail, failOrSkip, nameOf, notADict } from '../failures.js';
import { dive } from '../find/dive.js';
import type { Contents } from './contents.js';
import { lookUp, resolve, resolvePath } from './cursor.js';
import type { DictBuilderGetOptions, DictBuilderUpdateOptions } from './options.js';

/** A transformer gets a copy, so that one which works in place cannot change the source. */
function transform(contents: Contents, value: unknown, transformer?: ValueTransformer): unknown {
  return transformer ? transformer(contents.copy(value)) : value;
}

/** The keys to try in turn, given as a list or as a cursor that finds one. */
export function keysToTry({ root }: Contents, keys: unknown): unknown[] {
  const list = resolve(root, keys);
  return list === ABSENT ? [] : expectList('keys', list as unknown[]);
}

/** The first key that is present, with its value. If there is none, the value is `ABSENT`. */
function findFirst(
  { root }: Contents,
  other: unknown,
  keys: unknown[],
  unsafe?: boolean,
): [unknown, unknown] {
  for (const key of keys) {
    const value = lookUp(root, other, key);
    if (value !== ABSENT) return [key, value];
  }
  if (unsafe && keys.length === 0) fail(['PATH_NOT_FOUND', 'Nothing found: there are no keys to try']);
  return [keys[0], unsafe ? lookUp(root, other, keys[0], true) : ABSENT];
}

/** Copies the value at the first of `keys` that is present to `as`. */
export function transferValue(
  contents: Contents,
  other: unknown,
  keys: unknown[],
  as: unknown,
  transformer: ValueTransformer | undefined,
  options: DictBuilderGetOptions<never> & { unsafe: boolean },
): void {
  const [, found] = findFirst(contents, other, keys, options.unsafe);
  const path = resolvePath(contents.root, as, options.unsafe);
  if (path.includes(ABSENT)) return;
  const fallback = 'default' in options ? resolve(contents.root, options.default) : ABSENT;
  const value = found === ABSENT ? fallback : transform(contents, found, transformer);
  if (value !== ABSENT) contents.set(path, value, options.unsafe);
}

/** Assigns the keys of the dict or dicts that the options find to the dict at `as`. */
export function transferDicts(
  contents: Contents,
  other: unknown,
  transformer: ValueTransformer | undefined,
  { key, keys, as, unsafe, classes, valIsList }: DictBuilderUpdateOptions,
): void {
  const candidates = [...(key == null ? [] : [key]), ...keysToTry(contents, keys ?? [])];
  const [foundKey, found] = findFirst(
    contents,
    other,
    key == null && keys == null ? [[]] : candidates,
    unsafe,
  );
  const from = resolvePath(contents.root, foundKey ?? []).filter((step) => !isObject(step));
  const path = resolvePath(contents.root, as ?? [], unsafe);
  if (found === ABSENT) return failOrSkip(['PATH_NOT_FOUND', `Nothing at ${nameOf(from)}`]);
  if (path.includes(ABSENT)) return;

  const isUsable = (value: unknown): value is object => {
    if (contents.isDict(value)) return true;
    failOrSkip(notADict(nameOf(from), value, from), unsafe);
    return false;
  };
  // Everything that can fail comes before the first write.
  const updates = (valIsList && isList(found) ? [...dive(found, contents.isDict)] : [found])
    .filter(isUsable)
    .map((dict) => transform(contents, dict, transformer))
    .filter(isUsable)
    .map((dict) => entriesOf(contents.copy(dict) as object));
  if (updates.length === 0) return;

  const target = contents.reach(
    path,
    (depth, blocker) => !unsafe || fail(blocked(path, depth, blocker)),
    classes,
  );
  for (const [name, value] of updates.flat()) contents.store(target!, name, value);
}
