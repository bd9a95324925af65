import type { SettingInfo } from '../core/format.js';

/** The settings of every format that is read as rows of cells. */
export const GRID_SETTINGS: readonly SettingInfo[] = [
  {
    name: 'skipRows',
    type: 'count',
    label: 'Rows to skip',
    unset: 'Detect',
    help: 'rows above the header (default: detected)',
  },
  {
    name: 'columns',
    type: 'names',
    label: 'Column names',
    unset: 'From the header',
    help: 'column names for a file without a header',
  },
  {
    name: 'types',
    type: 'types',
    label: 'Types',
    unset: 'All text',
    help: 'read columns as text, number, amount, date, boolean or json',
  },
  {
    name: 'decimal',
    type: 'choice',
    label: 'Decimal sign',
    unset: 'Not given',
    help: 'decimal mark for --types',
    choices: [
      { value: '.', label: 'Point' },
      { value: ',', label: 'Comma' },
    ],
  },
  {
    name: 'dateOrder',
    type: 'choice',
    label: 'Date order',
    unset: 'Detect',
    help: 'order of day, month and year for --types (default: what the column shows)',
    choices: [
      { value: 'dmy', label: 'Day, month, year' },
      { value: 'mdy', label: 'Month, day, year' },
      { value: 'ymd', label: 'Year, month, day' },
    ],
  },
  {
    name: 'nested',
    type: 'boolean',
    default: false,
    label: 'Nest a.b columns',
    unset: 'No',
    help: 'turn a.b headers into nested values',
  },
];
