/** What a named tuple class fixes for its instances. */
export interface TupleLayout {
  readonly name: string;
  readonly fields: readonly string[];
  readonly readOnly: boolean;
}

/** Where a named tuple's prototype keeps its layout. Registered, so that the ESM and CommonJS builds agree. */
export const LAYOUT = /* @__PURE__ */ Symbol.for('dictkit.namedTuple');

/** The layout of a named tuple or of the prototype of its class, and `undefined` for any other value. */
export function layoutOf(value: unknown): TupleLayout | undefined {
  return (value as { [LAYOUT]?: TupleLayout } | null | undefined)?.[LAYOUT];
}

/** Whether a key is written like a position. */
export function isPosition(key: PropertyKey): boolean {
  return typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key);
}

/** Throws unless the names can be the fields of one tuple. */
export function checkFields(name: string, fields: readonly unknown[]): void {
  const seen = new Set<unknown>();
  for (const field of fields) {
    const fault =
      typeof field !== 'string'
        ? 'it is not a string'
        : isPosition(field)
          ? 'a number reads a field by position'
          : seen.has(field) && 'it is listed twice';
    if (fault) throw new TypeError(`${name} cannot have the field "${String(field)}": ${fault}. Rename it.`);
    seen.add(field);
  }
}
