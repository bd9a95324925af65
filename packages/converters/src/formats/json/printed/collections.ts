import { isDict } from '@dictkit/dict-manip';
import type { JsonValue } from '../../../core/json-value.js';
import { quote } from '../../../core/quote.js';
import { addEntry, closeDict, type OpenDict } from '../read/add-entry.js';
import { MORE, type More, OPEN_DICT, type Reading } from '../read/chars.js';
import type { Scanner } from '../read/scanner.js';

// Python prints these as a call around a dict or a list, which may be of any size and depth.

const COLLECTION = /(?:collections\.)?(OrderedDict|defaultdict|Counter|set|frozenset)\(/y;
/** The first argument of a `defaultdict`, such as `<class 'list'>`, which is no data. */
const FACTORY = /\s*(?:<.{1,500}?>|[\w.]{1,500}) *(?:,|(?=\)))/y;
const FACTORY_REACH = 1000;

/** The name of the collection that starts at `index`, if one does. */
export function collectionAt(text: string, index: number): string | undefined {
  COLLECTION.lastIndex = index;
  return COLLECTION.exec(text)?.[1];
}

/** A brace, and then a tuple, or one item with no colon after it. */
const SET_START = /\{\s*(?:\(|(?:[bu]?'[^']*'|"[^"]*"|[\w.+-]+(?:\((?:'[^']*'|[^:'])*?\))?)\s*[,}])/y;
const SET_REACH = 1000;

/** Whether a set starts at the cursor, for a reader that would otherwise go through its keys. */
export function* startsSet(scanner: Scanner): Reading<boolean> {
  if (scanner.lastToken !== OPEN_DICT) return false;
  for (;;) {
    const start = scanner.text.slice(scanner.index, scanner.index + SET_REACH);
    SET_START.lastIndex = 0;
    if (SET_START.test(start)) return true;
    if (scanner.isFinal || start.length === SET_REACH || /\}|\D:|:\D/.test(start)) return false;
    yield;
  }
}

/** Where the content of the collection at the cursor starts. */
export function startOfContent(scanner: Scanner, name: string): number | More {
  const { text, index } = scanner;
  scanner.tolerate('the call', name);
  const start = text.indexOf('(', index) + 1;
  if (name !== 'defaultdict') return start;
  FACTORY.lastIndex = start;
  if (FACTORY.test(text)) return FACTORY.lastIndex;
  return scanner.isFinal || scanner.remaining > FACTORY_REACH ? start : MORE;
}

/** The dict or list that a collection stands for, whose closing bracket is at the cursor. */
export function makeCollection(scanner: Scanner, name: string, values: JsonValue[], line: number): JsonValue {
  const isSet = name.endsWith('set');
  const [content = isSet ? [] : {}] = values;
  if (values.length <= 1) {
    if (isSet ? Array.isArray(content) : isDict(content)) return content;
    const isPairs =
      Array.isArray(content) && content.every((pair) => Array.isArray(pair) && pair.length === 2);
    if (name === 'OrderedDict' && isPairs) return dictOfPairs(scanner, content as JsonValue[][], line);
  }
  throw scanner.error(
    `The call of ${quote(name)} that starts on line ${line} must hold one ${isSet ? 'set' : 'dict'}.`,
  );
}

function dictOfPairs(scanner: Scanner, pairs: JsonValue[][], line: number): JsonValue {
  const dict: OpenDict = { value: {}, order: undefined };
  for (const [key, item] of pairs) addEntry(dict, keyText(scanner, key!), item!, scanner, line);
  return closeDict(dict, scanner);
}

/** The key that a value gives, spelt as it would be before a colon. */
export function keyText(scanner: Scanner, value: JsonValue): string {
  if (Array.isArray(value) || isDict(value)) throw scanner.error(COMPOUND_KEY);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return value === null ? 'None' : String(value);
}

export const COMPOUND_KEY =
  'A tuple or a set cannot be a key, since JSON has only text for keys. Join its items into one text.';
