import { shellWord } from './shell-word.js';

/** Values that are hard to type in a shell. */
const SPELLED: Readonly<Record<string, string>> = { '\t': 'tab', '\n': 'lf', '\r\n': 'crlf' };

/** A value as it is typed: a tab is `tab`. */
export function spell(value: string): string {
  return Object.hasOwn(SPELLED, value) ? SPELLED[value]! : value;
}

/** `skipRows` is `--skip-rows`. */
export function flagName(setting: string): string {
  return `--${setting.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/**
 * The flags that give a setting this value, each with its argument, ready for a POSIX shell.
 *
 * @example
 * flagsFor('delimiter', ';'); // ["--delimiter ';'"]
 */
export function flagsFor(setting: string, value: unknown): string[] {
  const flag = flagName(setting);
  if (typeof value === 'boolean') return [value ? flag : flag.replace('--', '--no-')];
  if (setting.startsWith('limits.')) return [`--limit ${setting.slice('limits.'.length)}=${String(value)}`];
  if (setting === 'limits') {
    return Object.entries(value as object).flatMap(([name, limit]) => flagsFor(`limits.${name}`, limit));
  }
  const each = (texts: readonly string[]): string[] => texts.map((text) => `${flag} ${shellWord(text)}`);
  if (setting === 'fields') {
    const texts = (value as [string, string][]).map(([name, path]) => `${name}=${path}`);
    return texts.map((text) => `--field ${shellWord(text)}`);
  }
  if (setting === 'expand' || setting === 'where') return each([value as string].flat());
  if (typeof value === 'object' && !Array.isArray(value)) {
    return each(Object.entries(value!).map(([name, inner]) => `${name}=${String(inner)}`));
  }
  const text = Array.isArray(value) ? value.join(',') : String(value);
  return [`${flag} ${shellWord(spell(text))}`];
}
