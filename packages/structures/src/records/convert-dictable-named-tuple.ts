import { isDict } from '@dictkit/dict-manip';
import { wrongArgument } from '../messages.js';
import { dictableNamedTuple } from './dictable-named-tuple.js';
import { layoutOf } from './tuple-layout.js';
import type { DerivedTupleOptions, NamedTuple, NamedTupleMembers } from './tuple-types.js';

/**
 * Makes a named tuple, of a new class, from a dict or from another named tuple. Every key of the source
 * becomes a field.
 *
 * @example
 * String(convertDictableNamedTuple({ x: 3, y: 4 }, { name: 'Point' })); // 'Point(x=3, y=4)'
 */
export function convertDictableNamedTuple<Source extends object, ReadOnly extends boolean = false>(
  value: Source,
  { name, readOnly }: DerivedTupleOptions<ReadOnly> = {},
): NamedTuple<Source extends NamedTupleMembers<infer Data, unknown> ? Data : Source, ReadOnly> {
  const layout = layoutOf(value);
  if (!layout && !isDict(value)) throw wrongArgument('a dict or a named tuple', value);
  const Class = dictableNamedTuple(name ?? layout?.name ?? 'Record', Object.keys(value), {
    readOnly: readOnly ?? layout?.readOnly,
  });
  return new Class(...Object.values(value)) as never;
}
