import { deepCopier } from '../keyed/deep-copier.js';
import { wrongArgument } from '../messages.js';
import { named } from '../properties.js';
import { pass } from '../values/pass.js';
import { copyData } from './copy-data.js';
import type { AnyClass } from './generate-class.js';

/** The options of `copyClass`. */
export interface CopyClassOptions {
  /** The name of the copy. Default: the original's. */
  name?: string;
  /** Copy the dicts, lists, `Map`s, `Set`s, `Date`s and typed arrays in its data too. Default: `true`. */
  deepCopy?: boolean;
}

/**
 * Gives a subclass whose static data and prototype can change without touching the original's. Code that
 * names the original still reaches the original.
 *
 * @example
 * class Parser { static formats = ['csv']; }
 * copyClass(Parser).formats.push('xml');
 * Parser.formats; // ['csv']
 */
export function copyClass<Class extends AnyClass>(
  Class: Class,
  { name, deepCopy = true }: CopyClassOptions = {},
): Class {
  if (typeof Class !== 'function' || !Class.prototype) throw wrongArgument('a class', Class);
  const Copy = named(class extends (Class as unknown as new () => object) {}, name ?? String(Class.name));
  Object.defineProperty(Copy, 'length', { value: Class.length });
  const copy = deepCopy ? deepCopier() : pass;
  copyData(Class, Copy, copy);
  copyData(Class.prototype, Copy.prototype, copy);
  return Copy as unknown as Class;
}
