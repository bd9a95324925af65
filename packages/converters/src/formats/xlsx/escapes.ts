// A workbook writes a character that XML cannot hold as `_x0001_`, and the underscore of such a text as `_x005F_`.

/** The last part is an underscore that would start an escape, also with the first sign of the next one. */
// eslint-disable-next-line no-control-regex
const TO_ESCAPE = /[&<>"\0-\x08\x0b-\x1f\ufffe\uffff\p{Surrogate}]|_(?=x[\dA-Fa-f]{4}[^ -^`-~])/gu;
/** Finds all of the above, and is quicker where there is none. */
// eslint-disable-next-line no-control-regex
const MAY_NEED_ESCAPE = /[&<>"\0-\x08\x0b-\x1f\ud800-\uffff]|_x/;
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

/** Text as it stands in a workbook's XML. */
export function escapeText(text: string): string {
  if (!MAY_NEED_ESCAPE.test(text)) return text;
  return text.replace(
    TO_ESCAPE,
    (char) => REFERENCES[char] ?? `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

/** Decodes the escapes that are left once the XML has been read. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
