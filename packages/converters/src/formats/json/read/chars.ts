export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const APOSTROPHE = 0x27;
export const OPEN_TUPLE = 0x28;
export const CLOSE_TUPLE = 0x29;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const NINE = 0x39;
export const COLON = 0x3a;
export const OPEN_LIST = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_LIST = 0x5d;
export const BACKTICK = 0x60;
export const OPEN_DICT = 0x7b;
export const CLOSE_DICT = 0x7d;

/** Stands for a character at the end of the input. */
export const END = -1;

/** Given in place of a result when the text that has arrived does not decide it. */
export const MORE = /* @__PURE__ */ Symbol('more');
export type More = typeof MORE;

/** A piece of reading that yields whenever it needs more text. */
export type Reading<T = void> = Generator<void, T, void>;

/** The bracket that closes the given one, or `undefined` if the character opens nothing. */
export function closerOf(char: number): number | undefined {
  if (char === OPEN_DICT) return CLOSE_DICT;
  if (char === OPEN_LIST) return CLOSE_LIST;
  return char === OPEN_TUPLE ? CLOSE_TUPLE : undefined;
}

/** Whether a character is white space in JSON5, which has more kinds than JSON. */
export function isAnySpace(char: number): boolean {
  return char < 0x80 ? char === SPACE || (char >= TAB && char <= CR) : /\s/.test(String.fromCharCode(char));
}
