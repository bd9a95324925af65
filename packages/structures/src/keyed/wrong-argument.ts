/** The error for an argument of the wrong kind. */
export function wrongArgument(expected: string, value: unknown): TypeError {
  // Printing an object could throw, or be very long.
  const shown = Object(value) === value ? typeof value : String(value);
  return new TypeError(`Expected ${expected}, but got ${shown}.`);
}
