// Parsers of flag values. Commander gives a repeatable flag's parser the value so far.
import { InvalidArgumentError } from 'commander';

const COLUMN_TYPE = /(.+?)=\s*(text|number|amount|date|boolean|json)\s*(?:,|$)/gsy;

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

/** A tab is hard to type in a shell. */
export function delimiter(text: string): string {
  return text === 'tab' || text === '\\t' ? '\t' : text;
}

export function names(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim())];
}

function pair(text: string, expected: string): [string, string] {
  const equals = text.indexOf('=');
  if (equals < 1 || equals === text.length - 1) throw new InvalidArgumentError(`Expected ${expected}.`);
  return [text.slice(0, equals), text.slice(equals + 1)];
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Splits a text at each `separator` that no brackets hide. */
function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts = [''];
  for (const [token] of text.matchAll(/\[(?:"(?:[^"\\]|\\.)*"|[^\]"])*\]|./gs)) {
    parts.push(token === separator ? '' : parts.pop()! + token);
  }
  return parts;
}

export function paths(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...splitOutsideBrackets(text, ',').map((path) => path.trim())];
}

export function field(text: string, earlier: [string, string][] = []): [string, string][] {
  const [name, ...rest] = splitOutsideBrackets(text, '=');
  const path = rest.length === 0 ? text : rest.join('=');
  if (name === '' || path === '')
    throw new InvalidArgumentError('Expected a path or name=path, such as city=ship.city.');
  return [...earlier, [name!, path]];
}

export function pivot(text: string, earlier: Record<string, string[]> = {}): Record<string, string[]> {
  const [path, ...rest] = splitOutsideBrackets(text, '=');
  const keys = paths(rest.join('='));
  if (path === '' || keys.length !== 2 || keys.includes('')) {
    throw new InvalidArgumentError('Expected a list, and the keys of its names and values, such as tag=k,v.');
  }
  return { ...earlier, [path!]: keys };
}

export function limit(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const expected = 'name=number, such as maxDepth=1000';
  const [name, value] = pair(text, expected);
  if (!(Number(value) > 0)) throw new InvalidArgumentError(`Expected ${expected}.`);
  return { ...earlier, [name]: Number(value) };
}

type Types = 'auto' | Record<string, string>;

export function types(text: string, earlier: Types | undefined): Types {
  if (earlier !== undefined && (text === 'auto') !== (earlier === 'auto')) {
    throw new InvalidArgumentError('Give either auto or named columns.');
  }
  if (text === 'auto') return text;
  const matches = [...text.matchAll(COLUMN_TYPE)];
  const isWhole = matches.length > 0 && matches.map(([match]) => match).join('') === text;
  if (!isWhole || matches.some(([, name]) => /=.*,/.test(name!))) {
    throw new InvalidArgumentError(
      'Expected auto, or name=type,… with the types text, number, amount, date, boolean and json.',
    );
  }
  return {
    ...(earlier as object),
    ...Object.fromEntries(matches.map(([, name, type]) => [name!.trim(), type!])),
  };
}
