import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import { fill, prepare } from '../keyed/changes.js';
import { entriesOf, type DictSource } from '../keyed/entries-of.js';
import { Keyed, type Untyped } from '../keyed/keyed.js';
import { toShape, type ObjRecur } from '../keyed/to-shape.js';
import { dictsIn } from '../keyed/tree.js';
import { wrongArgument } from '../messages.js';
import { branchAt, newView, ObjState, objStateOf } from './obj-state.js';
import type { ObjConstructor, TypedObj } from './types.js';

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
    const state = new ObjState(this as UnknownDict, Obj.prototype);
    fill(state, init);
    return fill(state, overrides) as unknown as this;
  }

  static wrap(dict: object): object {
    if (!isDict(dict)) throw wrongArgument('a dict', dict);
    return objStateOf(dict) ? dict : newView(dict, Obj.prototype, new WeakMap()).proxy;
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
    for (const dict of dictsIn(required(obj).proxy)) {
      const state = objStateOf(dict);
      if (state) state.hardened = true;
    }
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

/** Merges `data` into an `Obj`. Every change is checked before the first is made. */
function update(root: ObjState, data: DictSource): void {
  const steps: (() => void)[] = [];
  // Which dicts went into which branch: two cycles would otherwise chase each other for ever.
  const merged = new Map<ObjState, Set<DictSource>>();

  function plan(state: ObjState, source: DictSource): void {
    const sources = merged.get(state) ?? new Set();
    if (sources.has(source)) return;
    merged.set(state, sources.add(source));
    for (const [key, value] of entriesOf(source)) {
      const branch = isDict(value) && branchAt(state, key);
      if (branch) plan(branch, value);
      // A view stores what it is given, and a later update must not reach into `data` through it.
      else steps.push(prepare(state, key, state.views ? toShape(value, 'dict', 'dict') : value));
    }
  }

  plan(root, data);
  for (const step of steps) step();
}
