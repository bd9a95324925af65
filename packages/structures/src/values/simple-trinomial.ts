/**
 * Makes a test of two values with three outcomes: `true` if both pass, `false` if one does, and
 * `undefined` if neither does. `check` tests the first value and `check2` the second; it defaults to
 * `check`. Further arguments go to both.
 *
 * @example
 * const bothLists = simpleTrinomial(Array.isArray);
 * [bothLists([], []), bothLists([], 1), bothLists(1, 2)]; // [true, false, undefined]
 */
export function simpleTrinomial<A, Extra extends unknown[], B = A>(
  check: (value: A, ...extra: Extra) => unknown,
  check2?: (value: B, ...extra: Extra) => unknown,
): (a: A, b: B, ...extra: Extra) => boolean | undefined {
  return (a, b, ...extra) => {
    const first = Boolean(check(a, ...extra));
    const second = Boolean(check2 ? check2(b, ...extra) : check(b as unknown as A, ...extra));
    return first || second ? first && second : undefined;
  };
}
