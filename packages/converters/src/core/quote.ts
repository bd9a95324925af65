const MAX_SHOWN = 60;

/** Puts the user's text in a message: in double quotes, shortened, and with control characters escaped. */
export function quote(text: string): string {
  return quoteJson(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text);
}

/** Lists the first `most` of some names in a message, and shows that there are more. */
export function listSome<Item>(items: readonly Item[], most: number, nameOf: (item: Item) => string): string {
  return items.slice(0, most).map(nameOf).join(', ') + (items.length > most ? ', …' : '');
}

/** Escapes every character that a terminal would act on. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A value as JSON, whole, and safe for a terminal. */
export function quoteJson(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}

/** Names a value of any type for a message: `"abc"`, `5`, `a list`, `a Map`. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'symbol') return 'a symbol';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'a list';
  if (value instanceof Date && Number.isNaN(value.getTime())) return 'an invalid Date';
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  if (typeof name !== 'string' || name === '' || name === 'Object') return 'a dict';
  return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}
