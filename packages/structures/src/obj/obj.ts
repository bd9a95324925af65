import { isDict } from '@dictkit/dict-manip';
import { fill } from '../keyed/changes.js';
import type { DictSource } from '../keyed/entries-of.js';
import { Keyed, type Untyped } from '../keyed/keyed.js';
import { mapDicts, type Copies } from '../keyed/map-dicts.js';
import { toShape, type ObjRecur } from '../keyed/to-shape.js';
import { wrongArgument } from '../messages.js';
import { newView, ObjState, objStateOf } from './obj-state.js';
import type { ObjConstructor, TypedObj } from './types.js';
import { update } from './update.js';

/** An `Obj` with the keys of `T`. Without a type argument, any key compiles. */
export type Obj<T = Untyped> = TypedObj<T>;

/**
 * A dict whose branches appear when something is written beneath them. Reading never changes it.
 *
 * @example
 * const stats = new Obj();
 * stats.visits.home += 1;
 * stats.asDict('dict'); // { visits: { home: 1 } }
 */
export const Obj = class extends Keyed {
  constructor(init?: DictSource, overrides?: DictSource) {
    super();
    const state = new ObjState(this);
    fill(state, init);
    return fill(state, overrides) as unknown as this;
  }

  static wrap(dict: object): object {
    if (!isDict(dict)) throw wrongArgument('a dict', dict);
    return objStateOf(dict) ? dict : newView(dict, new WeakMap()).proxy;
  }

  static asDict(obj: object, recur?: ObjRecur): unknown {
    return toShape(required(obj).proxy, 'dict', recur);
  }

  static asList(obj: object, recur?: ObjRecur): unknown {
    return toShape(required(obj).proxy, 'list', recur);
  }

  static asTuple(obj: object, recur?: ObjRecur): unknown {
    return toShape(required(obj).proxy, 'tuple', recur);
  }

  static update(obj: object, data: DictSource): object {
    update(required(obj), data);
    return obj;
  }

  static harden(obj: object): object {
    harden(required(obj).proxy);
    return obj;
  }

  static isHardened(obj: object): boolean {
    return required(obj).hardened;
  }

  asDict(recur?: ObjRecur): unknown {
    return Obj.asDict(this, recur);
  }

  asList(recur?: ObjRecur): unknown {
    return Obj.asList(this, recur);
  }

  asTuple(recur?: ObjRecur): unknown {
    return Obj.asTuple(this, recur);
  }

  update(data: DictSource): this {
    return Obj.update<Untyped>(this, data);
  }

  harden(): this {
    return Obj.harden(this);
  }

  get isHardened(): boolean {
    return Obj.isHardened(this);
  }
} as unknown as ObjConstructor;

function required(obj: unknown): ObjState {
  const state = objStateOf(obj);
  if (!state) throw wrongArgument('an Obj', obj);
  return state;
}

/** Fixes the keys of every `Obj` in a value. */
function harden(value: unknown, seen: Copies = new Map()): void {
  mapDicts(value, seen, (dict) => {
    seen.set(dict, dict);
    const state = objStateOf(dict);
    if (state) state.hardened = true;
    for (const [, item] of Object.entries(dict)) harden(item, seen);
  });
}
