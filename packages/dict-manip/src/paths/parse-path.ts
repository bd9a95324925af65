import { kindOf } from '../dict/kinds.js';
import { checkOptions } from '../errors/arguments.js';
import { DictManipError, type DictManipErrorCode } from '../errors/error.js';
import { parseFilter, unquote } from '../steps/filter.js';
import { EACH_ITEM, EACH_VALUE, type PathStep } from '../steps/keys.js';

// A bracket, or a bare key with the dot that every one but the first has before it.
const STEP = /\[((?:[^\]"]|"(?:[^"\\]|\\.)*")*)\]|(?:^|(?!^)\.)(\*|[^.[\]*]+)/y;
const INDEX = /^(0|-?[1-9]\d*)$/;

function bracketStep(content: string): PathStep | undefined {
  if (content === '*') return EACH_ITEM;
  if (INDEX.test(content)) return +content;
  return unquote(content) ?? (parseFilter(`[${content}]`)?.step as PathStep | undefined);
}

/**
 * Splits a string path into its keys. `[n]` gives a number, `[*]` gives `EACH_ITEM`, `*` gives
 * `EACH_VALUE`, and a filter gives a symbol of its own. A malformed path is a `BAD_PATH` error.
 *
 * @param options.wildcards Whether `[*]`, `*` and filters are allowed. Default: `true`.
 * @example
 * parsePath('files["a.txt"].lines[-1]'); // ['files', 'a.txt', 'lines', -1]
 */
export function parsePath(text: string, options: { wildcards: false }): (string | number)[];
export function parsePath(text: string, options?: { wildcards?: boolean }): PathStep[];
export function parsePath(text: string, options?: { wildcards?: boolean }): PathStep[] {
  checkOptions(options, ['wildcards']);
  return parseSteps(text, options?.wildcards ?? true);
}

export function parseSteps(text: string, wildcards: boolean): PathStep[] {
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
    const [, inBrackets = '', name] = STEP.exec(text) ?? [];
    const step = name === '*' ? EACH_VALUE : (name ?? bracketStep(inBrackets));
    if (step === undefined) return refuse('a key, [index], ["key"], [key=value] or [key="value"]');
    if (typeof step === 'symbol' && !wildcards)
      refuse('a key, got a wildcard. Use digAll for all of its matches');
    if (typeof step === 'number' && !Number.isSafeInteger(step)) refuse('an index below 2^53', 'BAD_INDEX');
    steps.push(step);
    position = STEP.lastIndex;
  } while (position < text.length);
  return steps;
}
