import { BACKSLASH, CLOSE_DICT, CLOSE_LIST, CR, LF, OPEN_DICT, OPEN_LIST, QUOTE } from './chars.js';

interface Extent {
  end: number;
  isClosed: boolean;
  spansLines: boolean;
}

/** Follows the brackets from `start` until the first one closes, they get too deep or the text ends. */
export function measure(text: string, start: number, maxDepth: number): Extent {
  let depth = 0;
  let spansLines = false;
  let index = start;
  for (; index < text.length; index++) {
    const char = text.charCodeAt(index);
    if (char === OPEN_DICT || char === OPEN_LIST) {
      if (++depth > maxDepth) break;
    } else if (depth === 0) {
      break;
    } else if (char === QUOTE) {
      index = closingQuote(text, index);
    } else if (char === CLOSE_DICT || char === CLOSE_LIST) {
      if (--depth === 0) return { end: index + 1, isClosed: true, spansLines };
    } else if (char === LF || char === CR) {
      spansLines = true;
    }
  }
  return { end: index, isClosed: false, spansLines };
}

function closingQuote(text: string, start: number): number {
  for (let index = text.indexOf('"', start + 1); index !== -1; index = text.indexOf('"', index + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(index - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return index;
  }
  return text.length;
}
