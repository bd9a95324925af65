import { ConvertError } from './convert-error.js';
import { say, setting } from './message.js';
import { describe } from './quote.js';

/** `JSON.stringify` cuts a longer indent short. */
const MAX_INDENT = 10;

/** The error for an option whose value is not what `expected` describes. */
export function badOption(name: string, expected: string, value: unknown): ConvertError {
  return new ConvertError(
    'BAD_OPTION',
    say`${setting(name)} must be ${expected}, but it is ${describe(value)}.`,
  );
}

/** Refuses an option that is set to none of its `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined) requireChoice(name, value, choices);
}

/** The same for an option that has no default. */
export function requireChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  const shown = choices.map((choice) => JSON.stringify(choice));
  throw badOption(name, `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`, value);
}

export function checkCallback(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'function') throw badOption(name, 'a function', value);
}

export function resolveFlag(name: string, value: boolean | undefined, fallback = false): boolean {
  checkChoice(name, value, [true, false]);
  return value ?? fallback;
}

export function resolveNames(name: string, value: readonly string[] = []): readonly string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
  throw badOption(name, 'a list of names', value);
}

/** Checks the `indent` option and gives the text of one level. */
export function resolveIndent(indent: unknown = 0): string {
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= MAX_INDENT) {
    return ' '.repeat(indent);
  }
  if (typeof indent === 'string' && indent.length <= MAX_INDENT && /^[ \t]*$/.test(indent)) return indent;
  throw badOption(
    'indent',
    `a whole number from 0 to ${MAX_INDENT}, or up to as many spaces and tabs`,
    indent,
  );
}
