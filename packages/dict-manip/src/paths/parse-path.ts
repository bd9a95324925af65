import { kindOf } from '../dict/kinds.js';
import { DictManipError, type DictManipErrorCode } from '../errors/error.js';
import { EACH_ITEM, EACH_VALUE, type PathStep } from '../steps/keys.js';

// The content of a bracket, or a bare key with the dot that every one but the first has before it.
const STEP = /\[(\*|0|-?[1-9]\d*|"(?:[^"\\]|\\.)*")\]|(?:^|(?!^)\.)(\*|[^.[\]*]+)/y;

function parseJson(text: string | undefined): string | number | undefined {
  try {
    return JSON.parse(text!);
  } catch {
    return undefined;
  }
}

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
  const refuse = (expected: string, code: DictManipErrorCode = 'BAD_PATH'): never => {
    if (position && text[position] === '.') position++;
    const message = `Bad path ${JSON.stringify(String(text))} at position ${position}: expected ${expected}`;
    throw new DictManipError(code, message, steps, position);
  };

  if (typeof text !== 'string') refuse(`a string or a list of keys, got ${kindOf(text)}`);
  // A path that has only bare keys is quicker to split.
  if (/^[^.[\]*]+(\.[^.[\]*]+)*$/.test(text)) return text.split('.');
  do {
    STEP.lastIndex = position;
    const [, inBrackets, name] = STEP.exec(text) ?? [];
    if ((name ?? inBrackets) === '*') {
      if (!wildcards) refuse('a key, got a wildcard. Use digAll for all of its matches');
      steps.push(name ? EACH_VALUE : EACH_ITEM);
    } else {
      const key = name ?? parseJson(inBrackets) ?? refuse('a key, [index] or ["key"]');
      if (typeof key === 'number' && !Number.isSafeInteger(key)) refuse('an index below 2^53', 'BAD_INDEX');
      steps.push(key);
    }
    position = STEP.lastIndex;
  } while (position < text.length);
  return steps;
}
