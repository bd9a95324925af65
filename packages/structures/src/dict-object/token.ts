const IDENTIFIER = /^[$_\p{ID_Start}][$\u200c\p{ID_Continue}\u200d]*$/u;
const NOT_IN_TOKEN = /[^\p{L}\p{M}\p{Nd}_]/gu;

/** The other spelling that a key answers to in a `Dict`, if it has one. */
export function tokenOf(key: PropertyKey): string | undefined {
  if (typeof key !== 'string' || IDENTIFIER.test(key)) return undefined;
  const token = key.replace(NOT_IN_TOKEN, '_');
  return token === key ? undefined : token;
}
