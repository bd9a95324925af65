import { wrongArgument } from '../messages.js';

/**
 * Wraps or decorates a class so that its constructor runs once, and every `new` gives that instance.
 * A subclass of the result is an ordinary class.
 *
 * @example
 * const Clock = singleton(class { started = Date.now(); });
 * new Clock() === new Clock(); // true
 */
export function singleton<Class extends new (...args: never[]) => object>(
  Class: Class,
  _context?: unknown,
): Class {
  if (typeof Class !== 'function') throw wrongArgument('a class', Class);
  let instance: object | undefined;
  const Single: Class = new Proxy(Class, {
    construct: (_, args, newTarget) =>
      newTarget === Single
        ? (instance ??= Reflect.construct(Class, args) as object)
        : Reflect.construct(Class, args, newTarget),
  });
  return Single;
}
