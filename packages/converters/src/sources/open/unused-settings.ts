import type { Warn } from '../../core/warnings.js';
import { listToStringList } from '../../formats/json/index.js';
import type { RecordFormat } from '../../streams/index.js';
import { isTable } from '../formats.js';
import type { ConvertSettings } from '../settings.js';

type Uses = readonly (readonly [
  formats: readonly RecordFormat[],
  settings: readonly (keyof ConvertSettings)[],
])[];

const READING: Uses = [
  [
    ['csv', 'tsv'],
    ['delimiter', 'skipRows', 'columns', 'types', 'decimal', 'nested'],
  ],
  [['xml'], ['xml', 'alwaysList', 'stripNamespaces']],
];

const WRITING: Uses = [
  [
    ['csv', 'tsv'],
    ['outDelimiter', 'newline', 'bom'],
  ],
  [['xml'], ['root', 'item', 'declaration']],
];

function unusedIn(uses: Uses, format: RecordFormat, side: string, settings: ConvertSettings): string[] {
  const names = uses
    .flatMap(([formats, names]) => (formats.includes(format) ? [] : names))
    .filter((name) => settings[name] !== undefined && settings[name] !== false)
    .map((name) => `\`${name}\``);
  if (names.length === 0) return [];
  return [`With ${format} ${side}, ${listToStringList(names)} ${names.length > 1 ? 'do' : 'does'} nothing.`];
}

function unusedReading(from: RecordFormat, settings: ConvertSettings): string[] {
  const sentences = unusedIn(READING, from, 'input', settings);
  if (isTable(from) && settings.decimal && !settings.types) {
    sentences.push('Without `types`, `decimal` does nothing.');
  }
  if (settings.lists && !settings.fields) sentences.push('Without `fields`, `lists` does nothing.');
  return sentences;
}

function warnOf(sentences: readonly string[], warn: Warn): void {
  if (sentences.length > 0) warn('SETTING_UNUSED', sentences.join(' '));
}

/** Warns of reading settings that do nothing, such as `types` for XML input. */
export function warnOfUnusedReading(from: RecordFormat, settings: ConvertSettings, warn: Warn): void {
  warnOf(unusedReading(from, settings), warn);
}

/** The same, and of writing settings that belong to another format. */
export function warnOfUnusedSettings(from: RecordFormat, settings: ConvertSettings, warn: Warn): void {
  const writing = unusedIn(WRITING, settings.to ?? 'json', 'output', settings);
  warnOf([...unusedReading(from, settings), ...writing], warn);
}
