import { wrongArgument } from '../messages.js';
import { tupleClass, type TupleBase } from './tuple-base.js';
import { layoutOf } from './tuple-layout.js';
import type { DerivedTupleOptions, NamedTupleClass } from './tuple-types.js';

/**
 * Derives a named tuple class with the same fields and methods, under another name or another `readOnly`.
 *
 * @example
 * const Point = dictableNamedTuple('Point', 'x y');
 * const Pixel = subclassDictableNamedTuple(Point, { name: 'Pixel' });
 * String(new Pixel(3, 4)); // 'Pixel(x=3, y=4)'
 */
export function subclassDictableNamedTuple<Class extends { readonly fields: readonly string[] }>(
  Type: Class,
  options?: DerivedTupleOptions & { readOnly?: undefined },
): Class;
export function subclassDictableNamedTuple<Names extends readonly string[], ReadOnly extends boolean>(
  Type: { readonly fields: Names },
  options: DerivedTupleOptions<ReadOnly>,
): NamedTupleClass<Names, ReadOnly>;
export function subclassDictableNamedTuple(
  Type: object,
  { name, readOnly }: DerivedTupleOptions = {},
): object {
  const Base = Type as typeof TupleBase;
  const layout = typeof Type === 'function' ? layoutOf(Base.prototype) : undefined;
  if (!layout) throw wrongArgument('a named tuple class', Type);
  return tupleClass(Base, { ...layout, name: name ?? Base.name, readOnly: readOnly ?? layout.readOnly });
}
