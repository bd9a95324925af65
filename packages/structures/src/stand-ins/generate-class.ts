import { wrongArgument } from '../messages.js';
import { named } from '../properties.js';

/** Any class. */
export type AnyClass = abstract new (...args: never[]) => object;

/** The options of `generateClass`. */
export interface GenerateClassOptions<Base extends AnyClass, Members, Statics> {
  /** The class to extend. Default: none. */
  base?: Base;
  /** Methods, accessors and values for the prototype. Default: none. */
  members?: Members & ThisType<InstanceType<Base> & Members>;
  /** Methods, accessors and values for the class itself. Default: none. */
  statics?: Statics & ThisType<Base & Statics>;
}

/** The class that `generateClass` builds. */
export type GeneratedClass<Base extends AnyClass, Members, Statics> = (new (
  ...args: ConstructorParameters<Base>
) => InstanceType<Base> & Members) &
  Omit<Base, 'prototype' | keyof Statics> &
  Statics;

/**
 * Builds a class with a name that is known only at run time.
 *
 * @example
 * const Timeout = generateClass('Timeout', { base: Error, members: { retry: true } });
 * [Timeout.name, new Timeout('too slow').retry]; // ['Timeout', true]
 */
export function generateClass<Base extends AnyClass = new () => object, Members = unknown, Statics = unknown>(
  name: string,
  { base, members, statics }: GenerateClassOptions<Base, Members, Statics> = {},
): GeneratedClass<Base, Members, Statics> {
  if (base !== undefined && typeof base !== 'function') throw wrongArgument('a class for base', base);
  if (members && Object.hasOwn(members, 'constructor')) {
    throw new TypeError('A member named constructor would never run. Put the constructor in a base class.');
  }
  const Class = named(base ? class extends (base as unknown as new () => object) {} : class {}, name);
  defineAll(Class.prototype, members ?? {}, false);
  defineAll(Class, statics ?? {}, true);
  return Class as GeneratedClass<Base, Members, Statics>;
}

/** Copies descriptors, so that accessors stay accessors. As in a class body, only static data is enumerable. */
function defineAll(target: object, source: object, isStatic: boolean): void {
  for (const key of Reflect.ownKeys(source)) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key)!;
    const enumerable = isStatic && 'value' in descriptor && typeof descriptor.value !== 'function';
    Object.defineProperty(target, key, { ...descriptor, enumerable });
  }
}
