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
    help: 'one or more characters, or "tab" (default: detected)',
  },
  {
    name: 'quote',
    type: 'choice',
    label: 'Quotes',
    unset: 'Detect',
    help: 'what encloses a cell (default: detected)',
    choices: [
      { value: '"', label: 'Double' },
      { value: "'", label: 'Single' },
      { value: 'none', label: 'None' },
    ],
  },
  {
    name: 'escape',
    type: 'choice',
    label: 'Quotes in cells',
    unset: 'Detect',
    help: 'how a quote within a cell is written (default: detected)',
    choices: [
      { value: 'double', label: 'Doubled' },
      { value: 'backslash', label: 'After a backslash' },
    ],
  },
  {
    name: 'extraCells',
    type: 'choice',
    label: 'Extra cells',
    unset: 'Detect',
    help: 'refuse cells beyond the header, or keep them as column_N',
    choices: [
      { value: 'error', label: 'Refuse' },
      { value: 'keep', label: 'Keep' },
    ],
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
    name: 'outHeader',
    type: 'boolean',
    default: true,
    label: 'Output header',
    unset: 'Yes',
    help: 'write no header',
  },
  {
    name: 'outQuote',
    type: 'choice',
    label: 'Output quotes',
    unset: 'Where needed',
    help: 'which cells get quotes',
    default: 'needed',
    choices: [
      { value: 'needed', label: 'Where needed' },
      { value: 'all', label: 'All' },
      { value: 'none', label: 'None' },
    ],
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
