import { DictManipError, type DictManipErrorCode } from '../error.js';
import { EACH_ITEM, EACH_VALUE, type PathStep } from './keys.js';

const BRACKET = /\[(\*|0|-?[1-9]\d*|"(?:[^"\\]|\\.)*")\]/y;
const NAME = /\*|[^.[\]*]+/y;

/**
 * Splits a string path into its keys. `[n]` gives a number, `[*]` gives `EACH_ITEM` and `*` gives
 * `EACH_VALUE`. A malformed path is a `BAD_PATH` error.
 *
 * @param options.wildcards Whether `[*]` and `*` are allowed. Default: `true`.
 * @example
 * parsePath('files["a.txt"].lines[-1]'); // ['files', 'a.txt', 'lines', -1]
 */
export function parsePath(text: string, options: { wildcards: false }): (string | number)[];
export function parsePath(text: string, options?: { wildcards?: boolean }): PathStep[];
export function parsePath(text: string, { wildcards = true } = {}): PathStep[] {
  const steps: PathStep[] = [];
  let position = 0;

  const fail = (expected: string, code: DictManipErrorCode = 'BAD_PATH'): never => {
    const message = `Bad path ${JSON.stringify(text)} at position ${position}: expected ${expected}`;
    throw Object.assign(new DictManipError(code, message, steps), { position });
  };
  const wildcard = (step: PathStep): PathStep =>
    wildcards ? step : fail('a key; use digAll for a wildcard, or ["*"] for a star');
  const inBrackets = (content: string): PathStep => {
    if (content === '*') return wildcard(EACH_ITEM);
    let key: string | number;
    try {
      key = JSON.parse(content);
    } catch {
      return fail('a JSON string');
    }
    return typeof key === 'string' || Number.isSafeInteger(key) ? key : fail('a smaller index', 'BAD_INDEX');
  };

  if (typeof text !== 'string') fail('a string or an array of keys');
  do {
    if (text[position] === '[') {
      BRACKET.lastIndex = position;
      steps.push(inBrackets(BRACKET.exec(text)?.[1] ?? fail('[index], ["key"] or [*]')));
      position = BRACKET.lastIndex;
    } else {
      if (position > 0) {
        if (text[position] !== '.') fail('"." or "["; write an unusual key as ["key"]');
        position++;
      }
      NAME.lastIndex = position;
      if (!NAME.test(text)) fail('a key');
      const name = text.slice(position, NAME.lastIndex);
      steps.push(name === '*' ? wildcard(EACH_VALUE) : name);
      position = NAME.lastIndex;
    }
  } while (position < text.length);
  return steps;
}
