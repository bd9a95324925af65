import { badArgument, fail } from './failures.js';

// Declared as a method, so that a function which names its parameter's type is accepted for unknown data.
interface Transforming<Value> {
  transform(value: Value): unknown;
}

/** Turns a value that was found into the value to store. */
export type ValueTransformer<Value = unknown> = Transforming<Value>['transform'];

/** Checks a `transformer` option, for which `null` means none. */
export function toTransformer(name: string, option: unknown): ValueTransformer | undefined {
  if (option == null) return undefined;
  return typeof option === 'function'
    ? (option as ValueTransformer)
    : fail(badArgument(name, 'a function', option));
}
