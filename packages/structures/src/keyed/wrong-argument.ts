/** The error for an argument of the wrong kind. */
export function wrongArgument(expected: string, value: unknown): TypeError {
  const kind = value === null ? 'null' : Array.isArray(value) ? 'a list' : typeof value;
  return new TypeError(`Expected ${expected}, but got ${kind}.`);
}
