import { isDict, setOwn, union, type UnionArrays } from '@dictkit/dict-manip';
import { ExactNumber } from '../core/exact-number.js';
import { keysInOrder, mayJumpAhead, setKeyOrder } from '../core/key-order.js';

/** While documents are merged, this stands before keys such as `2019`, so that they keep their places in copies. */
const MARK = '\0';

const mark = (key: string): string => (mayJumpAhead(key) || key.startsWith(MARK) ? MARK + key : key);
const unmark = (key: string): string => (key.startsWith(MARK) ? key.slice(MARK.length) : key);

/** Renames the keys at every depth below `top`, whose own keys stay. Only dicts with a new name are replaced. */
function renameKeys(top: object, rename: (key: string) => string, numbers?: Map<string, ExactNumber>): void {
  const waiting = [top as Record<string | number, unknown>];
  for (let parent; (parent = waiting.pop());) {
    for (const at of Array.isArray(parent) ? parent.keys() : Object.keys(parent)) {
      let child = parent[at];
      if (numbers && child instanceof ExactNumber) {
        // `union` takes two objects of a class for equal only if they are one.
        if (!numbers.has(child.toString())) numbers.set(child.toString(), child);
        setOwn(parent, at, numbers.get(child.toString()));
      } else if (isDict(child) && Object.keys(child).some((key) => rename(key) !== key)) {
        const dict = child;
        const entries = keysInOrder(dict).map((key) => [rename(key), dict[key]] as const);
        setOwn(parent, at, (child = Object.fromEntries(entries)));
        setKeyOrder(
          child as object,
          entries.map(([key]) => key),
        );
      }
      if (isDict(child) || Array.isArray(child)) waiting.push(child as typeof parent);
    }
  }
}

/** Deep-merges documents as `union` does, and keeps the order of their keys. It takes the documents apart. */
export async function mergeDocuments(
  documents: AsyncIterable<unknown>,
  arrays?: UnionArrays,
): Promise<unknown> {
  // Under a key, documents that are lists or scalars follow the same rules as those inside a dict.
  const merged: { document: unknown } = { document: {} };
  const numbers = new Map<string, ExactNumber>();
  for await (const document of documents) {
    const next = { document };
    renameKeys(next, mark, numbers);
    union(merged, next, { arrays });
  }
  renameKeys(merged, unmark);
  return merged.document;
}
