/** Any function at all. */
export type Cacheable = (...args: never[]) => unknown;

/** `F`, returning a promise. One that already does keeps its overloads and type parameters. */
type Promising<F extends Cacheable> =
  ReturnType<F> extends Promise<unknown> ? F : (...args: Parameters<F>) => Promise<Awaited<ReturnType<F>>>;

/** `Disposable`, where the project's `lib` or Node's declarations have it. */
type Scope = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : unknown;

/** What `stats()` gives. */
export interface DiskCacheStats {
  /** Calls in this process that were answered without a run of their own. */
  hits: number;
  /** Runs of the function in this process. */
  misses: number;
  /** Results that this process removed to make room. */
  evictions: number;
  /** Results stored under the function's name, by any process and version. */
  size: number;
  /** The length of those results. */
  bytes: number;
}

type Answer<Value, Remote> = Remote extends true ? Promise<Value> : Value;

interface Members<F extends Cacheable, Remote> {
  /** Whether a call with these arguments would be a hit. It does not count as a use. */
  has(...args: Parameters<F>): Answer<boolean, Remote>;
  /** The result that a call would get without waiting, or `undefined`. It never runs the function, nor counts as a use. */
  peek(...args: Parameters<F>): Answer<{ value: Awaited<ReturnType<F>> } | undefined, Remote>;
  /** Stores a value as the result for these arguments, in place of any other. */
  set(args: Readonly<Parameters<F>>, value: Awaited<ReturnType<F>>): Answer<void, Remote>;
  /** Stores the value of a promise, so that a hit is a promise too. */
  set(args: Readonly<Parameters<F>>, value: ReturnType<F>): Promise<void>;
  /** Removes the result for these arguments, and says whether there was one. Throws if it fails. */
  delete(...args: Parameters<F>): Answer<boolean, Remote>;
  /** Runs the function, replaces the stored result and returns the new one. */
  refresh: F;
  /** Removes all results stored under the function's name. Throws if it fails. */
  clear(): Answer<void, Remote>;
  stats(): Answer<DiskCacheStats, Remote>;
  /** With `allowMutation`, stores the changes made to results. The end of a `using` block does the same. */
  mutate(): void;
}

/** `F` with a cache in files. With `lock: true` it returns a promise. */
export type DiskCached<F extends Cacheable, Lock extends boolean = false> = Lock extends true
  ? Promising<F> & Members<Promising<F>, false> & Scope
  : F & Members<F, false> & Scope;

/** `F` with a cache in a `store`. The call and its members return promises. */
export type DiskCachedInStore<F extends Cacheable> = Promising<F> & Members<Promising<F>, true> & Scope;

/** A standard decorator for a method of `This`. */
export interface DiskCacheDecorator<This, Method> {
  <Actual extends Method>(method: Actual, context: ClassMethodDecoratorContext<This>): Actual;
  // TypeScript infers the types of the options from this signature, and would not from the generic one.
  (method: Method, context: ClassMethodDecoratorContext<This>): Method;
}
