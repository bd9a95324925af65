const instances = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * A base class with one instance for each subclass. Prefer `getInstance()` to `new`: both give that
 * instance, but JavaScript runs the subclass's field initialisers and constructor again on each `new`.
 *
 * @example
 * class Registry extends Singleton {}
 * Registry.getInstance() === new Registry(); // true
 */
export class Singleton {
  constructor() {
    const existing = instances.get(new.target);
    if (existing) return existing;
    instances.set(new.target, this);
  }

  /** The instance of this class. Only the first call constructs it, and only its arguments count. */
  static getInstance<T, Args extends unknown[]>(
    this: new (...args: Args) => T,
    ...args: NoInfer<Args> | []
  ): T {
    if (instances.has(this)) return instances.get(this) as T;
    try {
      return new this(...(args as Args));
    } catch (error) {
      // The half-built instance must not be handed out later.
      instances.delete(this);
      throw error;
    }
  }
}
