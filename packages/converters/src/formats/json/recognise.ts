import { isDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { ReadContext } from '../../core/read-context.js';
import { collectionAt } from './printed/collections.js';
import { closerOf, COMMA, MORE } from './read/chars.js';
import { readValue } from './read/read-value.js';
import { Scanner } from './read/scanner.js';

/** How JSON starts, and a table with a header such as `[id]` or `{name}` does not. */
const JSON_START = /^(?:\{\s*(?:["'}]|u["']|[^\s:,]+\s*:)|\[\s*(?:[[\]{("'\d-]|true\b|false\b|null\b))/;

/**
 * Tells whether the start of a text is JSON or JSON Lines, wonky or not. Text that starts as JSON and
 * then breaks is still JSON, so that its reader can say where.
 */
export function sniffJson(text: string): 'json' | 'jsonl' | undefined {
  const scanner = new Scanner({ wonky: true }, new ReadContext({ onWarning() {} }));
  scanner.append(text);
  const first = scanner.peek(true);
  const { line, index } = scanner;
  if (first === MORE || (closerOf(first) === undefined && !collectionAt(text, index))) return undefined;
  let value;
  try {
    const read = readValue(scanner, 0).next();
    if (!read.done || scanner.line > line) return 'json';
    value = read.value;
  } catch (error) {
    if (!(error instanceof ConvertError)) throw error;
    return JSON_START.test(text.slice(index)) ? 'json' : undefined;
  }

  let next = scanner.peek(true);
  if (next === COMMA) {
    scanner.index++;
    next = scanner.peek(true);
  }
  if (next === MORE) return 'json';
  if (scanner.line > line) return 'jsonl';
  // More on the same line: dicts run together, or else a table's header such as `[1],[2]`.
  return isDict(value) ? 'json' : undefined;
}

const COMMENT_OR_FENCE = /\s+|(?:\/\/|#|```|~~~).*|\/\*[^]*?\*\//y;
/** A first line that ends by opening a dict or a list, and so is no whole value. */
const OPEN_FIRST_LINE = /^\{(?:.*[[{])?[ \t]*[\r\n]/;
/** Where one indented value ends and the next begins, as jq prints them. */
const SECOND_VALUE = /^\}\s*\{/m;

function withoutPreamble(text: string): string {
  let start = 0;
  COMMENT_OR_FENCE.lastIndex = 0;
  while (COMMENT_OR_FENCE.test(text)) start = COMMENT_OR_FENCE.lastIndex;
  return text.slice(start);
}

/** Tells a JSON document from a list or a sequence of values. `named` is the format that it is said to be in. */
export function isJsonList(named: 'json' | 'jsonl', sample: string): boolean {
  const text = withoutPreamble(sample);
  if (text.startsWith('[') || SECOND_VALUE.test(text)) return true;
  return named === 'json' ? sniffJson(text) === 'jsonl' : !OPEN_FIRST_LINE.test(text);
}
