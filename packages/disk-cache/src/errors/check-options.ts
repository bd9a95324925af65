import { DiskCacheError } from './disk-cache-error.js';
import { show, wrongOption } from './failure.js';

/** What an option must be, in words and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const BOOLEAN: Rule = ['true or false', (value: unknown): boolean => typeof value === 'boolean'];
export const FUNCTION: Rule = ['a function', (value: unknown): boolean => typeof value === 'function'];
export const POSITIVE: Rule = [
  'a finite number above 0',
  (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0,
];

/** The longest delay that a timer takes. A longer one fires at once. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

export function checkOption(option: string, value: unknown, [expected, test]: Rule): void {
  if (!test(value)) throw wrongOption(option, expected, value);
}

/** Throws unless each option has a rule and follows it. An option that is `undefined` is absent. */
export function checkOptions(label: string, options: unknown, rules: Record<string, Rule>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongOption(label, 'an object', options);
  }
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined || Object.hasOwn(rules, option)) continue;
    const known = Object.keys(rules);
    const meant = known.find((name) => resembles(option.toLowerCase(), name.toLowerCase()));
    const advice = meant ? `Did you mean ${meant}?` : `The options are ${known.join(', ')}.`;
    const message = `There is no option ${show(option)}. ${advice}`;
    throw new DiskCacheError('INVALID_OPTION', message, { option });
  }
  for (const [option, rule] of Object.entries(rules)) {
    const value = (options as Record<string, unknown>)[option];
    if (value !== undefined) checkOption(option, value, rule);
  }
}

/** Whether `typed` is the start of `name`, or differs from it in one stretch of at most two letters. */
function resembles(typed: string, name: string): boolean {
  const shorter = Math.min(typed.length, name.length);
  let [start, end] = [0, 0];
  while (start < shorter && typed[start] === name[start]) start++;
  while (start + end < shorter && typed.at(-1 - end) === name.at(-1 - end)) end++;
  const differing = Math.max(typed.length, name.length) - start - end;
  return start + end > 2 && (start === typed.length || differing <= 2);
}
