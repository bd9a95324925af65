/** A last comma or point is quoted too, or in a message it would pass for the sentence's own. */
const PLAIN = /^(?!=)[\p{L}\p{N}_@%+:,./=-]+(?<![,.])$/u;
/** Characters that a terminal would act on when pasted, or that reorder the text around them. */
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Bidi_Control}]/gu;

function printed(character: string): string {
  const bytes = [...new TextEncoder().encode(character)];
  return `"$(printf '${bytes.map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}')"`;
}

/**
 * Writes text as one word for a POSIX shell.
 *
 * @example
 * shellWord('sku=item[*].sku'); // "'sku=item[*].sku'"
 */
export function shellWord(text: string): string {
  if (PLAIN.test(text)) return text;
  return `'${text.replaceAll("'", "'\\''").replace(UNPRINTABLE, (character) => `'${printed(character)}'`)}'`;
}
