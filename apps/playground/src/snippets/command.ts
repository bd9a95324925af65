import type { PageSettings } from '../state/settings.js';
import type { Field } from '../state/state.js';
import { shellWord } from './shell-word.js';

const LINE_LENGTH = 60;
const SPELLED: Readonly<Record<string, string>> = { '\t': 'tab', '\r\n': 'crlf' };

/** `--field` splits at the first `=`, and no argument can hold a NUL. */
function fitsFlag([name]: Field): boolean {
  return /^[^=\p{Cc}]+$/u.test(name);
}

function flagsOf(setting: string, value: unknown): string[] {
  const flag = setting.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (typeof value === 'boolean') return [value ? `--${flag}` : `--no-${flag}`];
  if (setting === 'limits') {
    return Object.entries(value as object).map(([name, limit]) => `--limit ${name}=${limit}`);
  }
  if (setting === 'fields') {
    const fields = value as Field[];
    if (!fields.every(fitsFlag)) return ['--fields /dev/stdin'];
    return fields.map(([name, path]) => `--field ${shellWord(`${name}=${path}`)}`);
  }
  const text = Array.isArray(value) ? value.join(',') : String(value);
  return [`--${flag} ${shellWord(Object.hasOwn(SPELLED, text) ? SPELLED[text]! : text)}`];
}

/** Fields whose names no flag can hold are piped in as JSON. */
function pipeOf(fields: readonly Field[]): string {
  if (fields.every(fitsFlag)) return '';
  const entries = fields.map((field) => field.map((text) => JSON.stringify(text)).join(': '));
  return `printf %s ${shellWord(`{${entries.join(', ')}}`)} |\n`;
}

/**
 * Writes the `dictkit` command that converts a file with these settings.
 *
 * @example
 * commandFor('q1 sales.csv', { to: 'xml' }); // "dictkit convert 'q1 sales.csv' --to xml"
 */
export function commandFor(fileName: string, settings: PageSettings): string {
  const path = fileName.startsWith('-') ? `./${fileName}` : fileName;
  const parts = [
    `dictkit convert ${shellWord(path)}`,
    ...Object.entries(settings).flatMap(([setting, value]) => flagsOf(setting, value)),
  ];
  const oneLine = parts.join(' ');
  return pipeOf(settings.fields ?? []) + (oneLine.length <= LINE_LENGTH ? oneLine : parts.join(' \\\n  '));
}
