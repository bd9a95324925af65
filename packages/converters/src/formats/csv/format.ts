import type { Format, SettingInfo } from '../../core/format.js';
import { GRID_SETTINGS } from '../../grid/settings.js';
import { TRIM } from '../shared-settings.js';
import { sniffTable } from './recognise.js';

const READING: readonly SettingInfo[] = [
  {
    name: 'delimiter',
    type: 'delimiter',
    label: 'Delimiter',
    unset: 'Detect',
    help: 'a character, or "tab" (default: detected)',
  },
  ...GRID_SETTINGS,
  TRIM,
];

const WRITING: readonly SettingInfo[] = [
  {
    name: 'outDelimiter',
    type: 'delimiter',
    label: 'Output delimiter',
    unset: 'By format',
    help: 'a character, or "tab"',
  },
  {
    name: 'newline',
    type: 'choice',
    label: 'Line ends',
    unset: 'LF',
    help: 'line end; lf unless given',
    default: '\n',
    choices: [
      { value: '\n', label: 'LF' },
      { value: '\r\n', label: 'CRLF' },
    ],
  },
  {
    name: 'bom',
    type: 'boolean',
    default: false,
    label: 'Byte-order mark',
    unset: 'No',
    help: 'start with a byte-order mark, which Excel needs to read UTF-8',
  },
  {
    name: 'escapeFormulas',
    type: 'boolean',
    default: true,
    isCosmetic: true,
    label: 'Escape formulas',
    unset: 'On',
    help: "put no ' before cells that a spreadsheet would run",
  },
];

export const csv: Format<'csv'> = {
  name: 'csv',
  title: 'CSV',
  extensions: ['csv'],
  holds: 'table',
  read: {
    settings: READING,
    recognises: (text) => sniffTable(text) === 'csv',
    load: async () => (await import('./read/source-reader.js')).csvReader,
  },
  write: { settings: WRITING, load: async () => (await import('./write/source-writer.js')).writerWith(',') },
};

export const tsv: Format<'tsv'> = {
  name: 'tsv',
  title: 'TSV',
  extensions: ['tsv', 'tab'],
  holds: 'table',
  read: {
    settings: READING,
    recognises: (text) => sniffTable(text) === 'tsv',
    load: async () => (await import('./read/source-reader.js')).tsvReader,
  },
  write: { settings: WRITING, load: async () => (await import('./write/source-writer.js')).writerWith('\t') },
};
