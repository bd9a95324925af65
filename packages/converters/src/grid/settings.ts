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
    name: 'nested',
    type: 'boolean',
    default: false,
    label: 'Nest a.b columns',
    unset: 'No',
    help: 'turn a.b headers into nested values',
  },
];
