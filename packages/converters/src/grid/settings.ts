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
    name: 'header',
    type: 'boolean',
    label: 'Header',
    unset: 'Detect',
    help: 'the table has a header (default: detected)',
  },
  {
    name: 'headerRows',
    type: 'count',
    label: 'Header rows',
    unset: '1',
    help: 'rows that make up the header (default: 1)',
  },
  {
    name: 'footerRows',
    type: 'count',
    label: 'Footer rows',
    unset: 'Detect',
    help: 'rows at the end that are not data; 0 keeps every row (default: detected)',
  },
  {
    name: 'table',
    type: 'count',
    label: 'Table',
    unset: 'The first',
    help: 'which of several stacked tables to read (default: 1)',
  },
  {
    name: 'columns',
    type: 'names',
    label: 'Column names',
    unset: 'From the header',
    help: 'column names for a file without a header',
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
