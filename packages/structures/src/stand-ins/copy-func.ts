import { deepCopier } from '../keyed/deep-copier.js';
import type { Method } from '../keyed/keyed-state.js';
import { wrongArgument } from '../messages.js';
import { named } from '../properties.js';
import { copyData } from './copy-data.js';

/** The options of `copyFunc`. */
export interface CopyFuncOptions {
  /** The name of the copy. Default: the original's. */
  name?: string;
}

/**
 * Gives a function that calls the original, and whose name and properties can change without touching
 * the original's.
 *
 * @example
 * const largest = copyFunc(Math.max, { name: 'largest' });
 * [largest.name, largest(1, 2)]; // ['largest', 2]
 */
export function copyFunc<Fn extends Method>(fn: Fn, { name }: CopyFuncOptions = {}): Fn {
  if (typeof fn !== 'function') throw wrongArgument('a function', fn);
  function copy(this: unknown, ...args: never[]): unknown {
    return new.target ? Reflect.construct(fn, args, new.target) : Reflect.apply(fn, this, args);
  }
  // Inheriting from the original passes on its function-valued properties and its kind, such as async.
  Object.setPrototypeOf(copy, fn);
  Object.defineProperty(copy, 'length', { value: fn.length });
  const copyValue = deepCopier();
  copyData(fn, copy, copyValue);
  if (fn.prototype) {
    Object.setPrototypeOf(copy.prototype, fn.prototype);
    copyData(fn.prototype, copy.prototype, copyValue);
  }
  return named(copy, name ?? fn.name) as unknown as Fn;
}
