import { wrongArgument } from '../messages.js';
import { TupleBase, tupleClass } from './tuple-base.js';
import { checkFields } from './tuple-layout.js';
import type { FieldNames, NamedTupleClass, NamedTupleOptions } from './tuple-types.js';

/**
 * Makes a class of records whose fields are read by name or by position, and cannot change. `fields` is
 * an array, or a string with spaces or commas between the names.
 *
 * @example
 * const Point = dictableNamedTuple('Point', 'x y');
 * const point = new Point(3, 4);
 * [point.x, point[1], String(point)]; // [3, 4, 'Point(x=3, y=4)']
 */
export function dictableNamedTuple<
  const Fields extends string | readonly string[],
  ReadOnly extends boolean = false,
>(
  name: string,
  fields: Fields,
  { readOnly }: NamedTupleOptions<ReadOnly> = {},
): NamedTupleClass<FieldNames<Fields>, ReadOnly> {
  const names: unknown = typeof fields === 'string' ? (fields.match(/[^\s,]+/g) ?? []) : fields;
  if (!Array.isArray(names)) throw wrongArgument('an array or a string of field names', fields);
  checkFields(name, names);
  return tupleClass(TupleBase, {
    name,
    fields: Object.freeze([...names]),
    readOnly: readOnly ?? false,
  }) as never;
}
