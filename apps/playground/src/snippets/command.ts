import { flagsFor, shellWord } from '@dictkit/flags';
import { isBinary, outputName } from '../state/controls.js';
import type { PageSettings } from '../state/settings.js';
import type { Field } from '../state/state.js';

const LINE_LENGTH = 60;

/** `--field` splits at the first `=` outside brackets, and no argument can hold a NUL. */
function fitsFlag([name]: Field): boolean {
  return /^[^=[\p{Cc}]+$/u.test(name);
}

function flagsOf(setting: string, value: unknown): string[] {
  const isPiped = setting === 'fields' && !(value as Field[]).every(fitsFlag);
  return isPiped ? ['--fields /dev/stdin'] : flagsFor(setting, value);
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
    // The command writes nothing binary to a terminal.
    ...(isBinary(settings.to) ? [`-o ${shellWord(outputName(path, settings.to))}`] : []),
  ];
  const oneLine = parts.join(' ');
  return pipeOf(settings.fields ?? []) + (oneLine.length <= LINE_LENGTH ? oneLine : parts.join(' \\\n  '));
}
