/** Options of `listToStringList`. */
export interface StringListOptions {
  /** The word before the last item. Default: `'and'`. */
  conjunction?: string;
}

/**
 * Joins items as an English sentence lists them, with a comma before the conjunction from three items on.
 *
 * @example
 * listToStringList(['red', 'green', 'blue'], { conjunction: 'or' }); // 'red, green, or blue'
 */
export function listToStringList(
  items: Iterable<unknown>,
  { conjunction = 'and' }: StringListOptions = {},
): string {
  const texts = Array.from(items, String);
  if (texts.length <= 2) return texts.join(` ${conjunction} `);
  const last = texts.pop();
  return `${texts.join(', ')}, ${conjunction} ${last}`;
}
