import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import { copyTree, type Copies } from '../keyed/copy-tree.js';
import { findMember } from '../keyed/find-member.js';
import { KeyedState } from '../keyed/keyed-state.js';
import { cannot, pathTo, type Key, type Place } from '../keyed/place.js';
import { stateOf } from '../keyed/state-slot.js';
import { toShape } from '../keyed/to-shape.js';
import { ObjAttributeError, type ObjAttributeErrorCode } from './obj-attribute-error.js';
import { Obj } from './obj.js';

const IS_HARDENED = 'the Obj is hardened. Use a copy, new Obj(o)';

/** The state of an `Obj`: one that holds its data, a view of a plain dict, or a pending branch of either. */
export class ObjState extends KeyedState {
  hardened = false;
  /** Set on a view and its branches: the one view of each dict under the wrapped one. */
  views?: WeakMap<object, ObjState>;

  /** A pending branch stands for whichever branch is at its path by now. */
  override live(): ObjState {
    return (this.pending && this.above().branch(this.key as Key)) || this;
  }

  /** The `Obj` that a key holds. */
  branch(key: Key): ObjState | undefined {
    return this.has(key) ? objStateOf(this.read(key)) : undefined;
  }

  override livesIn(target: object): boolean {
    return !this.pending && super.livesIn(target);
  }

  override read(key: Key): unknown {
    const value = super.read(key);
    if (!this.views || !isDict(value) || stateOf(value)) return value;
    const view = this.views.get(value) ?? newBranch({ parent: this, key }).show(value, this.views);
    view.hardened ||= this.hardened;
    return view.proxy;
  }

  /** Makes this a view of `dict`. */
  show(dict: UnknownDict, views: WeakMap<object, ObjState>): this {
    this.data = dict;
    this.views = views.set(dict, this);
    return this;
  }

  /** A method is also a pending branch, so that data can be written beneath its name. */
  override absent(key: string, receiver: object): unknown {
    const isMethod = typeof this.target === 'function';
    const member = findMember(this.target, key);
    const method: unknown =
      isMethod && /^(call|apply|bind)$/.test(key) ? Reflect.get(Function, key) : member?.value;
    if (typeof method === 'function') return this.sprout(key, callable(method)).proxy;
    return super.absent(key, receiver);
  }

  missing(key: string): unknown {
    if (!this.hardened) return this.sprout(key).proxy;
    if (key !== 'then' && key !== 'toJSON') this.refuse('read the missing key', key);
    return undefined;
  }

  check(verb: string, key: Key): void {
    if (this.hardened && (verb === 'delete' || !this.has(key) || this.branch(key))) this.refuse(verb, key);
    if (!this.pending) return;
    const above = this.above();
    const ownKey = this.key as Key;
    if (above.has(ownKey)) above.refuse('write beneath', ownKey, 'it holds a value now', 'PATH_BLOCKED');
    above.check('set', ownKey);
    above.checkUnlocked(ownKey);
  }

  adopt(key: Key, value: unknown, copies?: Copies): unknown {
    if (typeof value !== 'object') return value;
    if (this.views) {
      const state = objStateOf(value);
      return state ? (state.views ? state.data : toShape(value, 'dict', 'dict')) : value;
    }
    const blank = (place: Place, dict: UnknownDict): ObjState =>
      this.emptyCopy(place, objStateOf(dict) ? Object.getPrototypeOf(dict) : Obj.prototype);
    return copyTree(value, { parent: this, key }, blank, copies);
  }

  emptyCopy(place?: Place, prototype: object = Object.getPrototypeOf(this.target)): ObjState {
    const copy = newBranch(place, Object.create(prototype));
    copy.hardened = this.hardened;
    return copy;
  }

  /** A pending branch joins the tree just before its first value is stored. */
  protected override dataFor(key: Key): UnknownDict {
    if (this.live() !== this) return this.live().dataFor(key);
    if (!this.pending) return super.dataFor(key);
    // A method's branch is a function, so another one joins in its place.
    const joining = typeof this.target === 'function' ? this.above().sprout(this.key as Key) : this;
    joining.pending = false;
    this.above().store(this.key as Key, this.views ? joining.data : joining.proxy);
    return joining.dataFor(key);
  }

  private above(): ObjState {
    return (this.parent as ObjState).live();
  }

  private sprout(key: Key, target?: object): ObjState {
    const branch = newBranch({ parent: this, key }, target);
    branch.pending = true;
    return this.views ? branch.show({}, this.views) : branch;
  }

  private refuse(
    verb: string,
    key: Key,
    reason = IS_HARDENED,
    code: ObjAttributeErrorCode = 'HARDENED',
  ): never {
    const path = pathTo(this, key);
    throw new ObjAttributeError(cannot(verb, path, reason), code, path);
  }
}

/** The state of an `Obj`, and `undefined` for any other value. */
export function objStateOf(value: unknown): ObjState | undefined {
  const state = stateOf(value);
  // Not `instanceof`: the Obj may come from the other build.
  return state && 'hardened' in state ? (state as ObjState) : undefined;
}

/** The state of an empty `Obj`, made without running a constructor. */
export function newBranch(place?: Place, target: object = Object.create(Obj.prototype)): ObjState {
  return new ObjState(target, place);
}

/** A target that calls `method` and otherwise looks like an empty `Obj`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
function callable(method: Function): object {
  // A bound function would fix `this`, and a `function` has a `prototype` that cannot be deleted.
  const { target } = {
    target(this: unknown, ...args: unknown[]): unknown {
      return Reflect.apply(method, this, args);
    },
  };
  for (const key of ['name', 'length']) Reflect.deleteProperty(target, key);
  return Object.setPrototypeOf(target, Obj.prototype);
}
