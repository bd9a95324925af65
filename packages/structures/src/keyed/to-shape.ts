import { wrongArgument } from '../messages.js';
import { pass } from '../values/pass.js';
import { copier, type Copier } from './tree.js';

/** What a dict becomes: a plain object, an array of its values, or a frozen array of its values. */
export type ObjShape = 'dict' | 'list' | 'tuple';

/** The shape of nested dicts: one for every depth, or one for each depth in turn. */
export type ObjRecur = ObjShape | readonly ObjShape[];

/** Gives a dict, or the dicts in a list, the shape `top`, and the dicts below them the shapes in `recur`. */
export function toShape(root: unknown, top: ObjShape, recur: ObjRecur = []): unknown {
  // One copier serves all the depths that have the same shape, so that a cycle closes at the root.
  if (top === recur) return shaper(top)(root);
  const below = Array.isArray(recur)
    ? recur.reduceRight<Copier>((deeper, shape) => shaper(shape, deeper), pass)
    : shaper(recur as ObjShape);
  return shaper(top, below)(root);
}

/** Gives dicts one shape, and hands their values to `copyValue`, or else to itself. */
function shaper(shape: ObjShape, copyValue?: Copier): Copier {
  if (shape !== 'dict' && shape !== 'list' && shape !== 'tuple')
    throw wrongArgument('"dict", "list" or "tuple"', shape);
  const finish = shape === 'tuple' ? Object.freeze : undefined;
  return copier({ blank: () => (shape === 'dict' ? {} : []), copyValue, finish });
}
