import { wrongArgument } from '../keyed/wrong-argument.js';

/** Gives a class or function the name that stack traces and `console.log` show, and returns it. */
export function named<T extends object>(classOrFunction: T, name: string): T {
  if (typeof name !== 'string') throw wrongArgument('a string for the name', name);
  return Object.defineProperty(classOrFunction, 'name', { value: name, configurable: true });
}
