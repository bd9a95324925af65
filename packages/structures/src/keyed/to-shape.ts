import { wrongArgument } from '../messages.js';
import { put } from '../properties.js';
import { mapDicts, type Copies } from './map-dicts.js';

/** What a dict becomes: a plain object, an array of its values, or a frozen array of its values. */
export type ObjShape = 'dict' | 'list' | 'tuple';

/** The shape of nested dicts: one for every depth, or one for each depth in turn. */
export type ObjRecur = ObjShape | readonly ObjShape[];

/** Gives a dict, or the dicts in a list, the shape `top`, and the dicts below them the shapes in `recur`. */
export function toShape(root: unknown, top: ObjShape, recur: ObjRecur = []): unknown {
  /** Gives dicts the first shape, and hands their values to the level of the next. */
  function level([shape, ...deeper]: ObjShape[]): (value: unknown) => unknown {
    if (shape !== 'dict' && shape !== 'list' && shape !== 'tuple') {
      throw wrongArgument('"dict", "list" or "tuple"', shape);
    }
    const copies: Copies = new Map();
    const convert = (value: unknown): unknown =>
      mapDicts(value, copies, (dict) => {
        const copy = shape === 'dict' ? {} : [];
        copies.set(dict, copy);
        for (const [key, item] of Object.entries(dict)) {
          put(copy, Array.isArray(copy) ? copy.length : key, next ? next(item) : item);
        }
        return shape === 'tuple' ? Object.freeze(copy) : copy;
      });
    const next = deeper.length ? level(deeper) : !Array.isArray(recur) && convert;
    return convert;
  }

  // One level serves all the depths that have the same shape, so that a cycle closes at the root.
  return level(top === recur ? [top] : [top, recur].flat())(root);
}
