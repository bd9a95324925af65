/** Control characters, line separators, and the marks that turn the direction of the text after them. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Writes what a terminal would act on as a JSON escape, so that text from a file stays text. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The same for a text of JSON, whose own line breaks stay. It still reads back as the same value. */
export function printableJson(json: string): string {
  return `${json.split('\n').map(printable).join('\n')}\n`;
}
