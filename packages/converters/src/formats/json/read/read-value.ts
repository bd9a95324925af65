import type { ConvertError } from '../../../core/convert-error.js';
import type { JsonValue } from '../../../core/json-value.js';
import { setKeyOrder } from '../../../core/key-order.js';
import { limitError } from '../../../core/limits.js';
import { addEntry, type OpenDict } from './add-entry.js';
import { CLOSE_DICT, closerOf, COLON, COMMA, END, MORE, OPEN_TUPLE, type Reading } from './chars.js';
import { KeyCache } from './key-cache.js';
import { readScalar } from './read-token.js';
import type { Scanner } from './scanner.js';

/** A list, tuple or dict that is not yet closed. */
export interface Open {
  closer: number;
  line: number;
}

interface Frame extends Open {
  value: JsonValue[] | Record<string, JsonValue>;
  /** In a dict, the key whose value is being read. */
  key: string;
  keyLine: number;
  keyCount: number;
  order: OpenDict['order'];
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

    let value;
    if (frame !== undefined && char === END) {
      throw cutOff(scanner, frame);
    } else if (expecting === 'colon') {
      if (char !== COLON) throw scanner.unexpected('":" after the key');
      scanner.index++;
      expecting = 'value';
      continue;
    } else if (expecting !== 'value' && char === frame!.closer) {
      close(scanner, expecting === 'entry');
      value = frame!.value;
      if (frame!.order !== undefined) setKeyOrder(value, frame!.order);
      frame = outer.pop();
    } else if (expecting === 'comma') {
      passComma(scanner, char, frame!);
      expecting = 'entry';
      continue;
    } else if (expecting !== 'value' && frame!.closer === CLOSE_DICT) {
      let key;
      while ((key = keys.read(char, outer.length, frame!.keyCount)) === MORE) yield;
      frame!.keyCount++;
      frame!.key = key;
      frame!.keyLine = scanner.line;
      expecting = 'colon';
      continue;
    } else if (closerOf(char) !== undefined) {
      if (frame !== undefined) outer.push(frame);
      const { closer, line } = open(scanner, char, depth + outer.length);
      const empty = closer === CLOSE_DICT ? {} : [];
      frame = { closer, line, value: empty, key: '', keyLine: line, keyCount: 0, order: undefined };
      expecting = 'first entry';
      continue;
    } else {
      while ((value = readScalar(scanner, char)) === MORE) yield;
    }

    if (frame === undefined) return value;
    if (Array.isArray(frame.value)) frame.value.push(value);
    else addEntry(frame as OpenDict, frame.key, value, scanner, frame.keyLine);
    expecting = 'comma';
  }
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
