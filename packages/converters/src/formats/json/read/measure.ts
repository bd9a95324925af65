import { BACKSLASH, CLOSE_DICT, CLOSE_LIST, COLON, CR, LF, OPEN_DICT, OPEN_LIST, QUOTE } from './chars.js';

/** By character code: whether JSON has the character outside strings, brackets, colons and line breaks aside. */
const IS_FILLING = /* @__PURE__ */ Array.from({ length: 0x80 }, (_, code) =>
  /[\d, \t.+\-Eaeflnrstu]/.test(String.fromCharCode(code)),
);

/**
 * Finds the end of the list or dict at `start` by its brackets, and counts its keys. It gives up where they get too deep, where
 * the text ends, and at a character that shows the text is not strict JSON.
 */
export function measure(
  text: string,
  start: number,
  maxDepth: number,
): { end: number; spansLines: boolean; keyCount: number } | undefined {
  let depth = 0;
  let spansLines = false;
  let keyCount = 0;
  for (let index = start; index < text.length; index++) {
    const char = text.charCodeAt(index);
    if (char === OPEN_DICT || char === OPEN_LIST) {
      if (++depth > maxDepth) break;
    } else if (depth === 0) {
      break;
    } else if (char === QUOTE) {
      index = closingQuote(text, index);
    } else if (char === COLON) {
      keyCount++;
    } else if (char === CLOSE_DICT || char === CLOSE_LIST) {
      if (--depth === 0) return { end: index + 1, spansLines, keyCount };
    } else if (char === LF || char === CR) {
      spansLines = true;
    } else if (!IS_FILLING[char]) {
      break;
    }
  }
  return undefined;
}

function closingQuote(text: string, start: number): number {
  for (let index = text.indexOf('"', start + 1); index !== -1; index = text.indexOf('"', index + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(index - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return index;
  }
  return text.length;
}
