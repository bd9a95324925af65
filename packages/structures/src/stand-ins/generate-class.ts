import type { Method } from '../keyed/keyed-state.js';
import type { IfUntyped } from '../keyed/source-types.js';
import { wrongArgument } from '../messages.js';
import { named } from '../properties.js';

/** Any class. */
export type AnyClass = abstract new (...args: never[]) => object;

/** The options of `generateClass`. */
export interface GenerateClassOptions<Base extends AnyClass, Members, Statics> {
  /** The class to extend. Default: none. */
  base?: Base;
  /** Methods, accessors and values for the prototype, and a `constructor`. Default: none. */
  members?: Members & ThisType<InstanceType<Base> & Members>;
  /** Methods, accessors and values for the class itself. Default: none. */
  statics?: Statics & ThisType<Base & Statics>;
}

/** The class that `generateClass` builds. */
export type GeneratedClass<
  Base extends AnyClass,
  Members,
  Statics,
  Args extends unknown[] = ConstructorParameters<Base>,
> = (new (...args: Args) => InstanceType<Base> & Members) & Omit<Base, 'prototype' | keyof Statics> & Statics;

interface WithConstructor {
  constructor: Method;
}

/**
 * Builds a class with a name that is known only at run time. A `constructor` among the members runs after
 * that of `base`, with the same arguments.
 *
 * @example
 * const Timeout = generateClass('Timeout', { base: Error, members: { retry: true } });
 * [Timeout.name, new Timeout('too slow').retry]; // ['Timeout', true]
 */
export function generateClass<
  Base extends AnyClass = new () => object,
  Members extends WithConstructor = WithConstructor,
  Statics = unknown,
>(
  name: string,
  options: GenerateClassOptions<Base, Members, Statics> & { members: IfUntyped<Members, never, object> },
): GeneratedClass<Base, Omit<Members, 'constructor'>, Statics, Parameters<Members['constructor']>>;
export function generateClass<Base extends AnyClass = new () => object, Members = unknown, Statics = unknown>(
  name: string,
  options?: GenerateClassOptions<Base, Members, Statics>,
): GeneratedClass<Base, Members, Statics>;
export function generateClass(
  name: string,
  { base, members, statics }: GenerateClassOptions<AnyClass, object, object> = {},
): AnyClass {
  if (base !== undefined && typeof base !== 'function') throw wrongArgument('a class for base', base);
  const setUp: unknown = members && Object.hasOwn(members, 'constructor') ? members.constructor : undefined;
  if (setUp !== undefined && typeof setUp !== 'function')
    throw wrongArgument('a function for constructor', setUp);
  const Class = named(emptyClass(base as Constructor | undefined, setUp as Method | undefined), name);
  defineAll(Class.prototype, members ?? {}, false);
  defineAll(Class, statics ?? {}, true);
  return Class;
}

type Constructor = new (...args: never[]) => object;

function emptyClass(Base: Constructor | undefined, setUp: Method | undefined): Constructor {
  if (!setUp) return Base ? class extends Base {} : class {};
  return class extends (Base ?? class {}) {
    constructor(...args: never[]) {
      super(...args);
      setUp!.apply(this, args);
    }
  };
}

/** Copies descriptors, so that accessors stay accessors. As in a class body, only static data is enumerable. */
function defineAll(target: object, source: object, isStatic: boolean): void {
  for (const key of Reflect.ownKeys(source)) {
    if (key === 'constructor' && !isStatic) continue;
    const descriptor = Object.getOwnPropertyDescriptor(source, key)!;
    const enumerable = isStatic && 'value' in descriptor && typeof descriptor.value !== 'function';
    Object.defineProperty(target, key, { ...descriptor, enumerable });
  }
}
