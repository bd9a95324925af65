import { layoutOf } from './tuple-layout.js';
import type { NamedTuple } from './tuple-types.js';

/**
 * Tells whether every argument is a named tuple.
 *
 * @example
 * const Point = dictableNamedTuple('Point', 'x y');
 * [isNamedTuple(new Point(3, 4)), isNamedTuple(new Point(3, 4), [3, 4])]; // [true, false]
 */
export function isNamedTuple(value: unknown): value is NamedTuple;
export function isNamedTuple(...values: unknown[]): boolean;
export function isNamedTuple(...values: unknown[]): boolean {
  return values.every((value) => layoutOf(value) !== undefined);
}
