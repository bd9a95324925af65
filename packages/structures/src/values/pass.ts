/**
 * Returns its argument. It serves where a transformer is required and none is wanted.
 *
 * @example
 * pass(3); // 3
 */
export function pass<T>(value: T): T {
  return value;
}
