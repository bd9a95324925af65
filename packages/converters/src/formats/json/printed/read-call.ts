import { ConvertError } from '../../../core/convert-error.js';
import type { JsonValue } from '../../../core/json-value.js';
import { quote } from '../../../core/quote.js';
import { MORE, type More } from '../read/chars.js';
import { toNumber } from '../read/numbers.js';
import type { Scanner } from '../read/scanner.js';
import { findCall, type Call } from './calls.js';
import { printedZone } from './dates.js';

/** Reads a string, number or word, such as `None`, from a scanner that has the whole of it. */
type ReadPlain = (scanner: Scanner) => unknown;

/** A whole string, a bracket, or the quote of a string that is not yet closed. */
const EXTENT_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|["'()]/gs;
/** A time holds a zone, which holds a duration. */
const MAX_NESTING = 3;

const KEYWORD = /(\w+)\s*[=:]/y;
const INNER_CALL = /([\w.]+)\(/y;
const ZONE = /<[^<>]*>|[\w.]+\.utc\b/iy;

/** Reads the call whose `name` starts at the cursor, and is followed by its opening bracket. */
export function readCall(scanner: Scanner, name: string, readPlain: ReadPlain): JsonValue | More {
  const call = findCall(name, false);
  if (call === undefined) throw scanner.error(unknownCall(name));
  scanner.tolerate('the call', name);
  const end = endOfCall(scanner, name);
  if (end === MORE) return MORE;

  const source = scanner.text.slice(scanner.index, end);
  let value;
  try {
    value = readArguments(scanner.over(source.slice(name.length + 1)), call, readPlain);
  } catch (error) {
    throw error instanceof ConvertError && error.code === 'BAD_JSON' ? scanner.error(error.parts) : error;
  }
  if (value === undefined) {
    throw scanner.error(
      `${quote(source)} has arguments that cannot be read. Put a plain value in its place.`,
    );
  }
  scanner.skipTo(end);
  return value as JsonValue;
}

function unknownCall(name: string): string {
  return `Found a call of ${quote(name)}, which is not one that can be read, and nothing is run. Put a plain value in its place.`;
}

function endOfCall(scanner: Scanner, name: string): number | More {
  let depth = 0;
  EXTENT_TOKEN.lastIndex = scanner.index;
  for (let token; (token = EXTENT_TOKEN.exec(scanner.text)?.[0]) && token !== '"' && token !== "'";) {
    if (token === ')' && --depth === 0) return EXTENT_TOKEN.lastIndex;
    if (token === '(' && ++depth > MAX_NESTING)
      throw scanner.error(`The call of ${quote(name)} is not closed, or has too many calls inside it.`);
  }
  if (!scanner.isFinal) return MORE;
  throw scanner.error(`The text ends inside the call of ${quote(name)} that starts here. It may be cut off.`);
}

/** Moves past the next token if it matches. */
function take(scanner: Scanner, pattern: RegExp): RegExpExecArray | null {
  scanner.peek();
  pattern.lastIndex = scanner.index;
  const match = pattern.exec(scanner.text);
  if (match) scanner.skipTo(pattern.lastIndex);
  return match;
}

/** Reads from after a call's opening bracket. Arguments may be named in braces, as in `Timestamp({ t: 1, i: 2 })`. */
function readArguments(scanner: Scanner, { parameters, make }: Call, readPlain: ReadPlain): unknown {
  const values: unknown[] = [];
  const closer = take(scanner, /\{/y) ? /\}\s*\)/y : /\)/y;
  for (let position = 0; !take(scanner, closer); position++) {
    if (position > 0 && !take(scanner, /,/y)) return undefined;
    if (take(scanner, closer)) break;
    const keyword = take(scanner, KEYWORD)?.[1];
    const at = keyword === undefined ? position : parameters.indexOf(keyword);
    if (!parameters[at] || at in values) return undefined;
    values[at] = readArgument(scanner, readPlain);
    if (values[at] === undefined) return undefined;
  }
  return make(values, (numeral) => toNumber(numeral, scanner));
}

function readArgument(scanner: Scanner, readPlain: ReadPlain): unknown {
  const zone = take(scanner, ZONE)?.[0];
  if (zone !== undefined) return printedZone(zone);
  const name = take(scanner, INNER_CALL)?.[1];
  if (name === undefined) return readPlain(scanner);
  const call = findCall(name, true) ?? findCall(name, false);
  if (call === undefined) throw scanner.error(unknownCall(name));
  return readArguments(scanner, call, readPlain);
}
