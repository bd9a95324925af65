import { quote } from '../../../core/quote.js';
import { APOSTROPHE, BACKSLASH, CR, LF, MORE, type More, QUOTE, SPACE } from './chars.js';
import type { Scanner } from './scanner.js';

const JSON_ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const ANY_ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|0\d|\r\n|[^])/g;
const LINE_CONTINUATION = /^\\[\n\r\u2028\u2029]/;
const ESCAPED: Record<string, string> = {
  '\\b': '\b',
  '\\f': '\f',
  '\\n': '\n',
  '\\r': '\r',
  '\\t': '\t',
  '\\v': '\v',
  '\\0': '\0',
  '\\/': '/',
  '\\\\': '\\',
  "\\'": "'",
  '\\"': '"',
};

/** As in `it's` and `the dogs' bowl`. No value may follow a string so closely, so this quote cannot end one. */
const INNER_APOSTROPHE = /(?<=[\p{L}\p{M}\p{N}])' ?[\p{L}\p{N}]/uy;
const APOSTROPHE_REACH = 3;

/** Reads the string whose opening quote is at `start`. */
export function readString(scanner: Scanner, start: number): string | More {
  const { text } = scanner;
  const delimiter = text.charCodeAt(start);
  let isJson = delimiter === QUOTE;
  let hasEscape = false;
  if (delimiter === APOSTROPHE) scanner.tolerate('a string in single quotes');
  else if (!isJson) scanner.tolerate('a string quoted with', text[start]);

  for (let index = start + 1; index < text.length; index++) {
    const char = text.charCodeAt(index);
    if (char === delimiter) {
      const isInner = char === APOSTROPHE && isInnerApostrophe(scanner, index);
      if (isInner === MORE) return MORE;
      if (isInner) continue;
      let value: string;
      if (!hasEscape) value = take(scanner, start + 1, index);
      else if (isJson) value = JSON.parse(text.slice(start, index + 1));
      else value = unescape(scanner, start, index);
      scanner.index = index + 1;
      return value;
    }
    if (char === BACKSLASH) {
      hasEscape = true;
      JSON_ESCAPE.lastIndex = index++;
      isJson &&= JSON_ESCAPE.test(text);
      if (text.startsWith('\r\n', index)) index++;
    } else if (char === LF || char === CR) {
      throw scanner.error(
        'The string that starts here is not closed on its line. A line break in a string is written \\n.',
      );
    } else if (char < SPACE) {
      scanner.tolerate('a string with an unescaped', text[index], index);
      isJson = false;
    }
  }
  if (scanner.isFinal)
    throw scanner.error('The text ends inside the string that starts here. It may be cut off.');
  return MORE;
}

/** In V8 a long slice keeps its whole chunk alive, so a stream's strings are copied, by joining and cutting. */
function take({ text, isFinal }: Scanner, start: number, end: number): string {
  const slice = text.slice(start, end);
  return isFinal ? slice : ` ${slice}`.slice(1);
}

function isInnerApostrophe({ text, isFinal }: Scanner, index: number): boolean | More {
  const next = text[index + 1];
  if (next === ',' || next === ':') return false;
  if (!isFinal && index + APOSTROPHE_REACH >= text.length && !/[\n\r,:\]})]/.test(text.slice(index)))
    return MORE;
  INNER_APOSTROPHE.lastIndex = index;
  return INNER_APOSTROPHE.test(text);
}

/** Decodes the escapes of JSON, JSON5 and Python between the quotes at `start` and `end`. */
function unescape(scanner: Scanner, start: number, end: number): string {
  const { text } = scanner;
  return text.slice(start + 1, end).replace(ANY_ESCAPE, (escape, at: number) => {
    const index = start + 1 + at;
    JSON_ESCAPE.lastIndex = 0;
    if (!JSON_ESCAPE.test(escape)) scanner.tolerate('a backslash before', escape[1], index);
    if (LINE_CONTINUATION.test(escape)) {
      scanner.skipTo(index + escape.length);
      return '';
    }
    if (escape.length > 3) return String.fromCodePoint(parseInt(escape.slice(2), 16));
    if (escape[1] === text[start]) return escape[1]!;
    return ESCAPED[escape] ?? keepUnknown(scanner, escape);
  });
}

function keepUnknown({ context, line }: Scanner, escape: string): string {
  context.warn(
    'UNKNOWN_ESCAPE',
    () =>
      `The backslash before ${quote(escape.slice(1))} starts no known escape, so it was kept. Double it to say so.`,
    line,
  );
  return escape;
}
