import type { KeyedState } from './keyed-state.js';

/** Registered, so that the ESM and CommonJS builds can work on each other's objects. */
export const STATE = /* @__PURE__ */ Symbol.for('dictkit.state');

/** Makes `this`, in the constructor of a subclass, an object that already exists. */
class Existing {
  constructor(object: object) {
    return object;
  }
}

/**
 * Adds a private field for the state to a Proxy's target. A property would show in `Reflect.ownKeys`
 * once the target is frozen, and a `WeakMap` is slow to fill.
 */
export class StateSlot extends Existing {
  readonly #state: KeyedState;

  constructor(target: object, state: KeyedState) {
    super(target);
    this.#state = state;
  }

  static of(target: object): KeyedState {
    return (target as StateSlot).#state;
  }
}

/** The state that answers for an `Obj`, `DictObject` or `Dict`, and `undefined` for any other value. */
export function stateOf(value: unknown): KeyedState | undefined {
  return (value as { [STATE]?: KeyedState } | null | undefined)?.[STATE];
}
