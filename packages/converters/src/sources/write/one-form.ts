// Gives each path one form in all rows: a list if it is one in any, and a dict if it is an element that is one in any.
import { isDict, setOwn } from '@dictkit/dict-manip';
import { hasKeyOrder, keysInOrder, setKeyOrder } from '../../core/key-order.js';
import { SAFE_TEXT_KEY } from '../../formats/xml/keys.js';
import type { PathNode } from '../survey/path-node.js';

/** Gives a value in its path's form. It copies what it changes. */
export type Reform = (value: unknown) => unknown;

/** The key for the text of the elements at a path. It is not that of a child which has more than text. */
export function textKeyOf({ children }: PathNode): string {
  const child = children?.get('text');
  return children?.has(SAFE_TEXT_KEY) || child?.isList || child?.dicts ? SAFE_TEXT_KEY : 'text';
}

/** Whether elements that are only text need a key for it. Spaces where others have children are only indentation. */
export function needsTextKey(node: PathNode): boolean {
  return node.hasText || (node.filled > 0 && (node.children?.has(textKeyOf(node)) ?? false));
}

/** What brings the values in a dict to their forms, unless they all have them. */
export function reformInside(node: PathNode, hasElements: boolean): Reform | undefined {
  const reforms = new Map<string, Reform>();
  for (const [key, child] of node.children ?? []) {
    const reform = reformAt(child, hasElements);
    if (reform) reforms.set(key, reform);
  }
  if (reforms.size === 0) return undefined;
  return (dict) => {
    if (!isDict(dict)) return dict;
    const copy = { ...dict };
    if (hasKeyOrder(dict)) setKeyOrder(copy, keysInOrder(dict));
    for (const key of Object.keys(dict)) {
      const reform = reforms.get(key);
      if (reform) setOwn(copy, key, reform(dict[key]));
    }
    return copy;
  };
}

/** The same for a value that may be an element's text where others are dicts. */
export function reformItem(node: PathNode, hasElements: boolean): Reform | undefined {
  const inside = reformInside(node, hasElements);
  if (!hasElements || node.dicts === 0 || node.scalars === 0) return inside;
  const textKey = needsTextKey(node) ? textKeyOf(node) : undefined;
  return (item) => {
    if (isDict(item)) return inside ? inside(item) : item;
    if (item === null || item === undefined) return item;
    return item === '' || textKey === undefined ? {} : { [textKey]: item };
  };
}

/** The same for a value that may be single where others are lists. */
export function reformAt(node: PathNode, hasElements: boolean): Reform | undefined {
  const item = reformItem(node, hasElements);
  if (item === undefined && (!node.isList || node.lists === node.occurrences)) return undefined;
  const each: Reform = (value) => (Array.isArray(value) ? value.map(each) : item ? item(value) : value);
  if (!node.isList) return each;
  return (value) =>
    value === null || value === undefined ? value : each(Array.isArray(value) ? value : [value]);
}
