// The character classes of XML 1.0, fifth edition. Each test searches for one character: a pattern
// that loops over a whole text can overflow the stack on a huge one.

const NAME_START =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';

const STARTS_NAME = /* @__PURE__ */ new RegExp(`^[${NAME_START}]`, 'u');
const NOT_IN_NAME = /* @__PURE__ */ new RegExp(
  `[^\\u0300-\\u036F${NAME_START}.0-9\\xB7\\u203F\\u2040-]`,
  'gu',
);
const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const NOT_SPACE = /[^ \t\r\n]/;

/** Where the name characters that start at `from` end. */
export function endOfName(text: string, from: number): number {
  NOT_IN_NAME.lastIndex = from;
  return NOT_IN_NAME.exec(text)?.index ?? text.length;
}

export function isXmlName(text: string): boolean {
  return STARTS_NAME.test(text) && endOfName(text, 0) === text.length;
}

/** The XML name that is closest to any text. */
export function toXmlName(text: string): string {
  const name = text.replace(NOT_IN_NAME, '_');
  return STARTS_NAME.test(name) ? name : `_${name}`;
}

/** The first character that XML cannot hold, not even as a reference. */
export function findIllegalCharacter(text: string): string | undefined {
  return NOT_IN_XML.exec(text)?.[0];
}

/** Whether a text has only what XML counts as whitespace, which a no-break space is not. */
export function isBlank(text: string): boolean {
  return !NOT_SPACE.test(text);
}

/** Names a character for a message, such as `U+001B`. */
export function codePointName(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

// A reader turns a literal CR into LF, and in an attribute turns any of the three into a space.
const ESCAPED_IN_TEXT = /[&<>\r]/g;
const ESCAPED_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;

export function escapeElementText(text: string): string {
  return text.replace(ESCAPED_IN_TEXT, (character) => ESCAPES[character]!);
}

export function escapeAttributeText(text: string): string {
  return text.replace(ESCAPED_IN_ATTRIBUTE, (character) => ESCAPES[character]!);
}
