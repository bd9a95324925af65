import type { UnknownDict } from '@dictkit/dict-manip';
import { recordEntries } from '../keyed/entries-of.js';
import { named } from '../properties.js';
import { show } from './show.js';
import { tupleHandler } from './tuple-handler.js';
import { LAYOUT, layoutOf, type TupleLayout } from './tuple-layout.js';

/** The class that every named tuple class extends. */
// The call lets a bundler drop the class, which it does not do for a class with computed keys.
export const TupleBase = /* @__PURE__ */ (() =>
  class {
    constructor(...values: unknown[]) {
      const { name, fields } = layoutOf(this)!;
      if (values.length !== fields.length) {
        throw new TypeError(
          `${name} takes one value for each of [${fields.join(', ')}], but got ${values.length}.`,
        );
      }
      fields.forEach((field, i) =>
        Object.defineProperty(this, field, { value: values[i], enumerable: true }),
      );
      return new Proxy(this as UnknownDict, tupleHandler) as this;
    }

    static get fields(): readonly string[] {
      return layoutOf(this.prototype)!.fields;
    }

    static fromDict(dict: object): object {
      const { name, fields } = layoutOf(this.prototype)!;
      const given = new Map(recordEntries(dict));
      const absent = fields.filter((field) => !given.has(field));
      if (absent.length > 0)
        throw new TypeError(`${name} needs [${absent.join(', ')}], which the dict lacks.`);
      const tuple = new this(...fields.map((field) => given.get(field)));
      for (const field of fields) given.delete(field);
      for (const [key, value] of given) Reflect.set(tuple, key, value);
      return tuple;
    }

    asDict(): object {
      return { ...this };
    }

    toJSON(): object {
      return { ...this };
    }

    toString(): string {
      return show(this);
    }

    [Symbol.iterator](): Iterator<unknown> {
      return Object.values(this).values();
    }

    /** So that `String` also works with a field named `toString`. */
    [Symbol.toPrimitive](): string {
      return Object.getPrototypeOf(this).toString.call(this);
    }
  })();

/** A subclass of `Base` whose instances have the given layout. */
export function tupleClass(Base: typeof TupleBase, layout: TupleLayout): typeof TupleBase {
  const Class = named(class extends Base {}, layout.name);
  Object.defineProperty(Class.prototype, LAYOUT, { value: layout });
  return Class;
}
