import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import { prepare } from '../keyed/changes.js';
import { handler } from '../keyed/handler.js';
import { KeyedState, pathTo, stateOf, type Method, type ParentLink } from '../keyed/keyed-state.js';
import { isProbedWord } from '../keyed/probes.js';
import { toShape } from '../keyed/to-shape.js';
import { copyBelow, type Copies } from '../keyed/tree.js';
import { cannot, nearestKey, suggest } from '../messages.js';
import type { Key } from '../properties.js';
import { ObjAttributeError } from './obj-attribute-error.js';

/** The state of an `Obj`: one that holds its data, a view of a plain dict, or a pending branch of either. */
export class ObjState extends KeyedState {
  readonly proxy = new Proxy(this.target, handler);
  hardened = false;
  /** Set on a view and its branches: the one view of each dict under the wrapped one. */
  views?: WeakMap<object, ObjState>;

  /** A pending branch stands for whichever branch is at its path by now. */
  override live(): ObjState {
    return (this.pending && branchAt((this.parent as ObjState).live(), this.key as Key)) || this;
  }

  override read(key: Key): unknown {
    const value = super.read(key);
    if (!this.views || !isDict(value) || stateOf(value)) return value;
    const view =
      this.views.get(value) ?? newView(value, this.nestedPrototype, this.views, { parent: this, key });
    view.hardened ||= this.hardened;
    return view.proxy;
  }

  /** A method is also a pending branch, so that data can be written beneath its name. */
  missing(key: string, method?: Method): unknown {
    if (typeof this.target === 'function' && (key === 'call' || key === 'apply' || key === 'bind')) {
      method = Function[key as 'call'];
    }
    if (this.hardened && !method) {
      if (isProbedWord(key)) return undefined;
      throw hardenedError(this, 'read', key, 'Test with `in` first');
    }
    const target = method ? methodTarget(method, this.nestedPrototype) : Object.create(this.nestedPrototype);
    const branch = new ObjState(target, this.nestedPrototype, { parent: this, key });
    branch.pending = true;
    branch.views = this.views;
    return branch.proxy;
  }

  check(verb: string, key: Key): void {
    if (this.hardened && (verb === 'delete' || !this.has(key) || branchAt(this, key))) {
      throw hardenedError(this, verb, key, 'Make the change in a copy: new Obj(hardened)');
    }
    if (this.pending) prepareToJoin(this);
  }

  adopt(key: Key, value: unknown, copies?: Copies): unknown {
    if (this.views) {
      // The wrapped object must stay plain.
      const state = objStateOf(value);
      return state ? (state.views ? state.data : toShape(value, 'dict', 'dict')) : value;
    }
    if (typeof value !== 'object') return value;
    const blank = (dict: UnknownDict, link?: ParentLink): object =>
      this.blank(objStateOf(dict) ? Object.getPrototypeOf(dict) : this.nestedPrototype, link).proxy;
    return copyBelow({ parent: this, key }, value, blank, copies);
  }

  blank(prototype: object, link?: ParentLink): ObjState {
    const state = new ObjState(Object.create(prototype), this.nestedPrototype, link);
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
export function newView(
  dict: UnknownDict,
  prototype: object,
  views: WeakMap<object, ObjState>,
  link?: ParentLink,
): ObjState {
  const view = new ObjState(Object.create(prototype), prototype, link);
  view.data = dict;
  view.views = views;
  views.set(dict, view);
  return view;
}

/** Checks that a pending branch can join its tree, and returns the step that puts an empty branch there. */
function prepareToJoin(pending: ObjState): () => void {
  const parent = (pending.parent as ObjState).live();
  const key = pending.key as Key;
  if (!parent.has(key)) return prepare(parent, key, {});
  const path = pathTo(parent, key);
  const reason = 'it has a value now, so it cannot become a branch. Delete it first';
  throw new ObjAttributeError(cannot('set', path, reason), 'PATH_BLOCKED', path);
}

function hardenedError(state: ObjState, verb: string, key: Key, remedy: string): ObjAttributeError {
  const nearest = state.has(key) ? undefined : nearestKey(String(key), Object.keys(state.data));
  const path = pathTo(state, key);
  const message = cannot(
    verb,
    path,
    `the Obj is hardened, so its keys are fixed. ${suggest(nearest, remedy)}`,
  );
  return new ObjAttributeError(message, 'HARDENED', path, nearest);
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
