import { joinMessages, say, setting, type Message } from '../../core/message.js';
import type { Warn } from '../../core/warnings.js';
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

function unusedIn(uses: Uses, format: RecordFormat, side: string, settings: ConvertSettings): Message[] {
  const names = uses
    .flatMap(([formats, names]) => (formats.includes(format) ? [] : names))
    .filter((name) => settings[name] !== undefined && settings[name] !== false)
    .map((name) => [setting(name)]);
  if (names.length === 0) return [];
  return [
    say`With ${format} ${side}, ${joinMessages(names, ' and ')} ${names.length > 1 ? 'do' : 'does'} nothing.`,
  ];
}

function unusedReading(from: RecordFormat, settings: ConvertSettings): Message[] {
  const sentences = unusedIn(READING, from, 'input', settings);
  if (isTable(from) && settings.decimal && !settings.types) {
    sentences.push(say`Without ${setting('types')}, ${setting('decimal')} does nothing.`);
  }
  if (settings.lists && !settings.fields)
    sentences.push(say`Without ${setting('fields')}, ${setting('lists')} does nothing.`);
  return sentences;
}

function warnOf(sentences: readonly Message[], warn: Warn): void {
  if (sentences.length > 0) warn('SETTING_UNUSED', joinMessages(sentences, ' '));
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
