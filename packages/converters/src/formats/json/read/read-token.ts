import { ConvertError } from '../../../core/convert-error.js';
import type { JsonValue } from '../../../core/json-value.js';
import { quote } from '../../../core/quote.js';
import { collectionAt, COMPOUND_KEY, keyText } from '../printed/collections.js';
import { readCall } from '../printed/read-call.js';
import { isAnySpace, MORE, type More, OPEN_TUPLE } from './chars.js';
import { readShortNumber, toNumber } from './numbers.js';
import { readString } from './read-string.js';
import type { Scanner } from './scanner.js';

const WONKY_WORDS = /* @__PURE__ */ new Map<string, JsonValue>([
  ['True', true],
  ['False', false],
  ['None', null],
  ['np.True_', true],
  ['np.False_', false],
  ['NaT', null],
  ['NaN', NaN],
  ['+NaN', NaN],
  ['-NaN', NaN],
  ['nan', NaN],
  ['Infinity', Infinity],
  ['+Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['inf', Infinity],
  ['-inf', -Infinity],
]);

const ASCII_WORD = /[\w$+.\\-]*/y;
const NOT_IN_BARE_KEY = /[^\p{ID_Continue}\p{Join_Control}$+.-]/u;

/** Reads the string, number, boolean or null at the cursor, whose first character is `char`. */
export function readScalar(scanner: Scanner, char: number): JsonValue | More {
  if (scanner.isQuote(char)) return readString(scanner, scanner.index);
  return readShortNumber(scanner) ?? readWord(scanner, 'a value', toValue);
}

/** Reads the key at the cursor, whose first character is `char`. */
export function readKey(scanner: Scanner, char: number): string | More {
  if (scanner.isQuote(char)) return readString(scanner, scanner.index);
  if (scanner.wonky && (char === OPEN_TUPLE || collectionAt(scanner.text, scanner.index)))
    throw scanner.error(COMPOUND_KEY);
  const key = readWord(scanner, 'a key', toBareKey);
  return key === MORE ? MORE : keyText(scanner, key);
}

/** Reads the next scalar from a scanner that has all of its text. */
export function readWholeScalar(scanner: Scanner): JsonValue {
  return readScalar(scanner, scanner.peek() as number) as JsonValue;
}

/** Reads a token that does not start with a quote. `convert` gives `undefined` for a word that does not fit. */
function readWord(
  scanner: Scanner,
  expected: string,
  convert: (word: string, scanner: Scanner) => JsonValue | undefined,
): JsonValue | More {
  const { text, index } = scanner;
  const end = endOfWord(text, index);
  if (end === text.length && !scanner.isFinal) return MORE;
  if (end === index) throw scanner.unexpected(expected);
  const word = text.slice(index, end);
  if ((word === 'u' || word === 'b') && scanner.isQuote(text.charCodeAt(end)))
    return readPrefixed(scanner, word);
  // Node prints some of Mongo's values with `new` before them.
  const endOfName = word === 'new' && text[end] === ' ' ? endOfWord(text, end + 1) : end;
  if (endOfName === text.length && !scanner.isFinal) return MORE;
  if (text.charCodeAt(endOfName) === OPEN_TUPLE && /^[a-z_$]/i.test(word))
    return readCall(scanner, text.slice(index, endOfName), readWholeScalar);
  const value = convert(word, scanner);
  if (value === undefined) {
    throw scanner.error(
      `Expected ${expected}, but found ${quote(word)}. If it is text, put it in double quotes.`,
    );
  }
  scanner.index = end;
  return value;
}

/** Reads one of Python's `u'text'` and `b'bytes'`. */
function readPrefixed(scanner: Scanner, prefix: string): string | More {
  scanner.tolerate(`Python's ${prefix} before a string`);
  const { position } = scanner;
  const text = readString(scanner, scanner.index + 1);
  if (text === MORE || prefix === 'u' || !/\P{ASCII}/u.test(text)) return text;
  const reason =
    'These bytes are not ASCII, so their text is not known. Decode them in Python before they are printed.';
  throw new ConvertError('BAD_JSON', reason, position);
}

function endOfWord(text: string, start: number): number {
  for (let end = start; ; end++) {
    ASCII_WORD.lastIndex = end;
    ASCII_WORD.test(text);
    end = ASCII_WORD.lastIndex;
    if (end === text.length) return end;
    const char = text.charCodeAt(end);
    if (char < 0x80 || isAnySpace(char)) return end;
  }
}

function toValue(word: string, scanner: Scanner): JsonValue | undefined {
  if (word === 'null') return null;
  if (word === 'true') return true;
  if (word === 'false') return false;
  const number = toNumber(word, scanner);
  if (number !== undefined) return number;
  const value = WONKY_WORDS.get(word);
  if (value !== undefined) scanner.tolerate('the word', word);
  return value;
}

function toBareKey(word: string, scanner: Scanner): string | undefined {
  const key = word.includes('\\')
    ? word.replace(/\\u([\da-fA-F]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : word;
  if (NOT_IN_BARE_KEY.test(key)) return undefined;
  scanner.tolerate('a key without quotes');
  return key;
}
