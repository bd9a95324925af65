import { ConvertError } from '../../../core/convert-error.js';
import type { JsonValue } from '../../../core/json-value.js';
import { limitError } from '../../../core/limits.js';
import { collectionAt, COMPOUND_KEY, makeCollection, startOfContent } from '../printed/collections.js';
import { mayGoOn, readWrappedString } from '../printed/wrapped-string.js';
import { addEntry, closeDict, type OpenDict } from './add-entry.js';
import {
  CLOSE_DICT,
  closerOf,
  COLON,
  COMMA,
  END,
  MORE,
  type More,
  OPEN_TUPLE,
  type Reading,
} from './chars.js';
import { KeyCache } from './key-cache.js';
import { readScalar, readWholeScalar } from './read-token.js';
import type { Scanner } from './scanner.js';

const FIRST_CAPACITY = 17;

/** A list, tuple or dict that is not yet closed. */
export interface Open {
  closer: number;
  line: number;
}

interface Frame extends Open {
  value: JsonValue[] | Record<string, JsonValue>;
  /** The name of the call whose arguments these are, such as `OrderedDict`. */
  collection: string | undefined;
  /** In a dict, the key whose value is being read. */
  key: string;
  keyLine: number;
  keyCount: number;
  order: OpenDict['order'];
  /** The first key as it is written, since without a colon after it, it is the first item of a set. */
  firstToken: string;
}

function frameOf({ closer, line }: Open, collection: string | undefined): Frame {
  const value = closer === CLOSE_DICT ? {} : [];
  return {
    closer,
    line,
    value,
    collection,
    key: '',
    keyLine: line,
    keyCount: 0,
    order: undefined,
    firstToken: '',
  };
}

/**
 * Reads one value of any kind, inside `depth` levels that the caller has opened. It keeps its own stack,
 * so only `maxDepth` bounds the nesting, and it can wait for text between any two tokens.
 */
export function* readValue(
  scanner: Scanner,
  depth: number,
  keys = new KeyCache(scanner),
): Reading<JsonValue> {
  const outer: Frame[] = [];
  let frame: Frame | undefined;
  let expecting: 'first entry' | 'entry' | 'colon' | 'value' | 'comma' = 'value';

  for (;;) {
    const char = scanner.peek();
    if (char === MORE) {
      yield;
      continue;
    }

    let value: JsonValue | More;
    if (frame !== undefined && char === END) {
      throw cutOff(scanner, frame);
    } else if (expecting === 'colon') {
      if (char === COLON) {
        scanner.index++;
        expecting = 'value';
        continue;
      }
      value = firstOfSet(scanner, char, frame!);
      frame!.value = [];
    } else if (expecting !== 'value' && char === frame!.closer) {
      value = finish(scanner, frame!);
      close(scanner, expecting === 'entry');
      frame = outer.pop();
    } else if (expecting === 'comma') {
      if (char === COLON && isSetOfOne(frame!)) throw scanner.error(COMPOUND_KEY);
      passComma(scanner, char, frame!);
      expecting = 'entry';
      continue;
    } else if (expecting !== 'value' && !Array.isArray(frame!.value)) {
      if (expecting === 'first entry' && scanner.wonky && startsCompound(scanner, char)) frame!.value = [];
      else if (readNextKey(scanner, char, frame!, keys, outer.length) === MORE) yield;
      else expecting = 'colon';
      continue;
    } else if (closerOf(char) !== undefined || startsCompound(scanner, char)) {
      const inner = begin(scanner, char, frame === undefined ? depth : depth + outer.length + 1);
      if (inner === MORE) {
        yield;
        continue;
      }
      if (frame !== undefined) outer.push(frame);
      frame = inner;
      expecting = 'first entry';
      continue;
    } else {
      value = readScalar(scanner, char);
      if (value === MORE) {
        yield;
        continue;
      }
      // At the top level, a string on the next line is the next record.
      if (
        typeof value === 'string' &&
        scanner.wonky &&
        mayGoOn(value, char) &&
        (depth > 0 || frame !== undefined)
      )
        value = yield* readWrappedString(scanner, value);
    }

    if (frame === undefined) return value;
    if (Array.isArray(frame.value)) frame.value.push(value);
    else addEntry(frame as OpenDict, frame.key, value, scanner, frame.keyLine);
    expecting = 'comma';
  }
}

/** Whether a tuple or a collection is at the cursor. */
function startsCompound(scanner: Scanner, char: number): boolean {
  return char === OPEN_TUPLE || (char > COLON && collectionAt(scanner.text, scanner.index) !== undefined);
}

/** Passes the start of a list, a dict or a collection, which stands inside `depth` others. */
function begin(scanner: Scanner, char: number, depth: number): Frame | More {
  if (closerOf(char) !== undefined) return frameOf(open(scanner, char, depth), undefined);
  const collection = collectionAt(scanner.text, scanner.index)!;
  const start = startOfContent(scanner, collection);
  if (start === MORE) return MORE;
  const frame = frameOf(open(scanner, OPEN_TUPLE, depth), collection);
  scanner.skipTo(start);
  return frame;
}

/** The value of a container whose closing bracket is at the cursor. */
function finish(scanner: Scanner, frame: Frame): JsonValue {
  const { value, collection, closer, line } = frame;
  if (collection !== undefined) return makeCollection(scanner, collection, value as JsonValue[], line);
  if (!Array.isArray(value)) return closeDict(frame as OpenDict, scanner);
  if (closer === CLOSE_DICT) scanner.tolerate('a set');
  // V8 gives a short list room for this many items, which would treble the memory of a file of pairs.
  return value.length < FIRST_CAPACITY ? value.slice() : value;
}

function readNextKey(
  scanner: Scanner,
  char: number,
  frame: Frame,
  keys: KeyCache,
  level: number,
): More | undefined {
  const { text, index } = scanner;
  const key = keys.read(char, level, frame.keyCount);
  if (key === MORE) return MORE;
  if (frame.keyCount++ === 0 && scanner.wonky) frame.firstToken = text.slice(index, scanner.index);
  frame.key = key;
  frame.keyLine = scanner.line;
  return undefined;
}

/** Meets `char` in place of the colon after a key. That is an error, unless the key was the start of a set. */
function firstOfSet(scanner: Scanner, char: number, { keyCount, firstToken }: Frame): JsonValue {
  // Python would not use these quotes, so `{"a", 1}` is more likely to be a mistyped dict.
  const isLikeJson = /^"[^']*$/.test(firstToken);
  if (scanner.wonky && keyCount === 1 && !isLikeJson && (char === COMMA || char === CLOSE_DICT)) {
    try {
      return readWholeScalar(scanner.over(firstToken));
    } catch (error) {
      if (!(error instanceof ConvertError)) throw error;
    }
  }
  throw scanner.unexpected('":" after the key');
}

function isSetOfOne({ closer, value }: Frame): boolean {
  return closer === CLOSE_DICT && Array.isArray(value) && value.length === 1;
}

/** Passes the opening bracket `char`, which stands inside `depth` others. */
export function open(scanner: Scanner, char: number, depth: number): Open {
  const { limits } = scanner.context;
  if (depth >= limits.maxDepth) throw limitError('maxDepth', limits, scanner.position);
  if (char === OPEN_TUPLE) scanner.tolerate('a tuple');
  scanner.index++;
  return { closer: closerOf(char)!, line: scanner.line };
}

/** Passes a closing bracket. */
export function close(scanner: Scanner, isAfterComma: boolean): void {
  if (isAfterComma) scanner.tolerate('a trailing comma');
  scanner.index++;
}

/** Passes the comma between two entries. */
export function passComma(scanner: Scanner, char: number, container: Open): void {
  if (char === END) throw cutOff(scanner, container);
  if (char !== COMMA) throw scanner.unexpected(`"," or "${String.fromCharCode(container.closer)}"`);
  scanner.index++;
}

/** The error for text that ends inside a container. */
export function cutOff(scanner: Scanner, { closer, line }: Open): ConvertError {
  const kind = closer === CLOSE_DICT ? 'dict' : 'list';
  return scanner.error(`The text ends inside the ${kind} that starts on line ${line}. It may be cut off.`);
}
