import { isDict } from '@dictkit/dict-manip';
import { stateOf, StateSlot } from './keyed-state.js';
import { copier } from './tree.js';

/** What an object is typed as when no type argument describes it: any key compiles. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** The base of `Obj` and `DictObject`. It has only symbols for members, so it takes no name from the data. */
// The call lets a bundler drop the class, which it does not do for a class with computed keys.
export const Keyed = /* @__PURE__ */ (() =>
  class Keyed {
    get [Symbol.for('dictkit.dict')](): boolean {
      return true;
    }

    /**
     * A console prints a Proxy's target, so there the hook points it to the data. A printer that looks through
     * the Proxy, as Vitest's does, needs no hook, and would follow this one for ever.
     */
    get [Symbol.for('nodejs.util.inspect.custom')](): unknown {
      return stateOf(this) ? undefined : printed;
    }

    /** Converts as any object does, though `toString` and `valueOf` are data keys here. */
    [Symbol.toPrimitive](hint: string): unknown {
      if (stateOf(this)?.pending) return hint === 'string' ? '' : 0;
      const prototype: object = Object.getPrototypeOf(this);
      const value: unknown = hint === 'string' ? this : prototype.valueOf.call(this);
      return value === this ? prototype.toString.call(this) : value;
    }
  })();

/** Node and Deno call this on the Proxy, and then on the target that it gives them. Bun starts with the target. */
function printed(this: object): unknown {
  if (!('Bun' in globalThis && isDict(this) && StateSlot.isTarget(this))) return stateOf(this)?.data ?? this;
  return copier({ blank: withoutMembers })(StateSlot.of(this).proxy);
}

/** An empty object with only the class name of a dict, since Bun prints inherited members too. */
function withoutMembers(dict: object): object {
  return stateOf(dict) ? Object.create({ constructor: Object.getPrototypeOf(dict).constructor }) : {};
}
