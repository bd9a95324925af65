import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import { prepare } from '../keyed/changes.js';
import { copyTree } from '../keyed/copy-tree.js';
import { KeyedState, stateOf, type Method } from '../keyed/keyed-state.js';
import type { Copies } from '../keyed/map-dicts.js';
import { pathTo, type Place } from '../keyed/place.js';
import { toShape } from '../keyed/to-shape.js';
import { cannot } from '../messages.js';
import type { Key } from '../properties.js';
import { ObjAttributeError, type ObjAttributeErrorCode } from './obj-attribute-error.js';
import { Obj } from './obj.js';

/** The state of an `Obj`: one that holds its data, a view of a plain dict, or a pending branch of either. */
export class ObjState extends KeyedState {
  hardened = false;
  /** Set on a view and its branches: the one view of each dict under the wrapped one. */
  declare views?: WeakMap<object, ObjState>;

  /** A pending branch stands for whichever branch is at its path by now. */
  override live(): ObjState {
    return (this.pending && branchAt((this.parent as ObjState).live(), this.key as Key)) || this;
  }

  override read(key: Key): unknown {
    const value = super.read(key);
    if (!this.views || !isDict(value) || stateOf(value)) return value;
    const view = this.views.get(value) ?? newView(value, this.views, { parent: this, key });
    view.hardened ||= this.hardened;
    return view.proxy;
  }

  /** A method is also a pending branch, so that data can be written beneath its name. */
  missing(key: string, method?: Method): unknown {
    if (typeof this.target === 'function' && (key === 'call' || key === 'apply' || key === 'bind')) {
      method = Function[key as 'call'];
    }
    if (this.hardened && !method) {
      // `await` and `JSON.stringify` probe for these two.
      return key === 'then' || key === 'toJSON' ? undefined : refuse(this, 'read', key);
    }
    const target = method ? methodTarget(method, Obj.prototype) : Object.create(Obj.prototype);
    const branch = new ObjState(target, { parent: this, key });
    branch.pending = true;
    branch.views = this.views;
    return branch.proxy;
  }

  check(verb: string, key: Key): void {
    if (this.hardened && (verb === 'delete' || !this.has(key) || branchAt(this, key))) {
      refuse(this, verb, key);
    }
    if (this.pending) prepareToJoin(this);
  }

  adopt(key: Key, value: unknown, copies?: Copies): unknown {
    if (this.views) {
      // The wrapped object must stay plain.
      const state = objStateOf(value);
      return state ? (state.views ? state.data : toShape(value, 'dict', 'dict')) : value;
    }
    const blank = (dict: UnknownDict, place?: Place): ObjState =>
      this.blank(objStateOf(dict) ? Object.getPrototypeOf(dict) : Obj.prototype, place);
    return copyTree(value, { parent: this, key }, blank, copies);
  }

  blank(prototype: object, place?: Place): ObjState {
    const state = new ObjState(Object.create(prototype), place);
    state.hardened = this.hardened;
    return state;
  }

  /** A pending branch joins the tree just before its first value is stored. */
  override add(key: Key, value?: unknown): UnknownDict {
    if (!this.pending) return super.add(key, value);
    if (this.live().pending) prepareToJoin(this)();
    return this.live().add(key, value);
  }
}

/** The state of an `Obj`, and `undefined` for any other value. */
export function objStateOf(value: unknown): ObjState | undefined {
  const state = stateOf(value);
  // Not `instanceof`: the Obj may come from the other build.
  return state && 'hardened' in state ? (state as ObjState) : undefined;
}

/** The `Obj` that a key holds. */
export function branchAt(state: ObjState, key: Key): ObjState | undefined {
  return state.has(key) ? objStateOf(state.read(key)) : undefined;
}

/** Makes a view of `dict` and notes it in `views`. */
export function newView(dict: UnknownDict, views: WeakMap<object, ObjState>, place?: Place): ObjState {
  const view = new ObjState(Object.create(Obj.prototype), place);
  view.data = dict;
  view.views = views.set(dict, view);
  return view;
}

/** Checks that a pending branch can join its tree, and returns the step that puts an empty branch there. */
function prepareToJoin(pending: ObjState): () => void {
  const parent = (pending.parent as ObjState).live();
  const key = pending.key as Key;
  if (parent.has(key)) refuse(parent, 'set', key, 'it has a value', 'PATH_BLOCKED');
  return prepare(parent, key, {});
}

function refuse(
  state: ObjState,
  verb: string,
  key: Key,
  reason = 'the Obj is hardened. Use a copy',
  code: ObjAttributeErrorCode = 'HARDENED',
): never {
  const path = pathTo(state, key);
  throw new ObjAttributeError(cannot(verb, path, reason), code, path);
}

/** A function that calls `method` and has no properties of its own, which would pass for data. */
function methodTarget(method: Method, prototype: object): object {
  // An arrow would fix `this`, and a `function` has a `prototype` that cannot be deleted.
  const target: { name?: string; length?: number; apply: unknown } = {
    call(this: unknown, ...args: never[]): unknown {
      return method.call(this, ...args);
    },
  }.call;
  // The prototype changes first, which is far quicker than after a `delete`.
  Object.setPrototypeOf(target, prototype);
  delete target.name;
  delete target.length;
  return target;
}
