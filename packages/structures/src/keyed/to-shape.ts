import { isDict, setOwn } from '@dictkit/dict-manip';

/** What a dict becomes: a plain object, an array of its values, or a frozen array of its values. */
export type ObjShape = 'dict' | 'list' | 'tuple';

/** The shape of nested dicts: one for every depth, or one for each depth in turn. */
export type ObjRecur = ObjShape | readonly ObjShape[];

const SHAPES: readonly unknown[] = ['dict', 'list', 'tuple'];

/** Gives a dict, or the dicts in a list, the shape `top`, and the dicts below them the shapes in `recur`. */
export function toShape(root: unknown, top: ObjShape, recur: ObjRecur = []): unknown {
  const shapes = [top, recur].flat();
  if (!shapes.every((shape) => SHAPES.includes(shape))) {
    throw new TypeError(`Expected 'dict', 'list' or 'tuple' for recur, but got ${String(recur)}.`);
  }
  // With one shape for every depth, all the levels that have it count as one, so that a cycle closes.
  const deepest = Array.isArray(recur) ? Infinity : Number(top !== recur);
  const copiesByLevel = shapes.map(() => new Map<unknown, unknown>());

  function convert(value: unknown, level: number): unknown {
    const copies = copiesByLevel[level];
    const isList = Array.isArray(value);
    if (!copies || !(isList || isDict(value))) return value;
    if (copies.has(value)) return copies.get(value);

    const keepsKeys = isList || shapes[level] === 'dict';
    const copy = isList ? value.slice() : keepsKeys ? {} : [];
    copies.set(value, copy);
    Object.entries(value).forEach(([key, item], index) => {
      setOwn(copy, keepsKeys ? key : index, convert(item, isList ? level : Math.min(level + 1, deepest)));
    });
    return !isList && shapes[level] === 'tuple' ? Object.freeze(copy) : copy;
  }

  return convert(root, 0);
}
