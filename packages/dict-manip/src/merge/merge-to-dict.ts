import { ABSENT, entriesOf, readKey } from '../dict/access.js';
import { isDict, type UnknownDict } from '../dict/is-dict.js';
import { isList } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import { expectDict } from '../errors/arguments.js';
import { failOrSkip, nameOf, notADict } from '../errors/failures.js';
import type { KeyPath } from '../steps/keys.js';
import { copyTree } from '../walk/copy-tree.js';

/** Lists made here grow in place, so many merges take linear time. Any other list may be someone else's. */
const collections = /* @__PURE__ */ new WeakSet<unknown[]>();

function collect(held: unknown, value: unknown): unknown[] {
  const collection = isList(held) && collections.has(held) ? held : [held].flat();
  collections.add(collection);
  for (const item of [value].flat()) collection.push(item);
  return collection;
}

function mergeInto(builder: UnknownDict, data: UnknownDict, path: KeyPath): void {
  for (const [key, value] of entriesOf(data)) {
    const held = readKey(builder, key);
    const here = [...path, key];
    if (held === ABSENT) setOwn(builder, key, value);
    else if (!isDict(held)) setOwn(builder, key, collect(held, value));
    else if (isDict(value)) mergeInto(held, value, here);
    else failOrSkip(notADict(nameOf(here), value));
  }
}

/**
 * Merges `data` into `builder`, collecting values that clash into lists, and returns `builder`. Only a
 * dict can be merged into a dict; any other value is skipped. `data` is copied, never changed.
 *
 * @example
 * mergeToDict({ tag: 'b', id: 1 }, { tag: 'a' }); // { tag: ['a', 'b'], id: 1 }
 */
export function mergeToDict(data: object, builder: object): Record<string, unknown> {
  const target = expectDict('builder', builder);
  mergeInto(target, copyTree(expectDict('data', data)), []);
  return target;
}
