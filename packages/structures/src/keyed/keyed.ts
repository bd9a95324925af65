import { stateOf } from './keyed-state.js';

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
     * Node prints a Proxy's target, so there the hook points it to the data. A printer that looks through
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

function printed(this: object): object {
  return stateOf(this)?.data ?? this;
}
