import type { Format, SettingInfo } from '../../core/format.js';
import { GRID_SETTINGS } from '../../grid/settings.js';

const OWN_SETTINGS: readonly SettingInfo[] = [
  {
    name: 'sheet',
    type: 'text',
    label: 'Sheet',
    unset: 'The first',
    help: 'name, or number from 1 (default: the first visible sheet that has cells)',
  },
  {
    name: 'cells',
    type: 'choice',
    label: 'Cells',
    unset: 'As stored',
    help: 'values as they are stored, or the text that Excel shows; stored unless given',
    default: 'stored',
    choices: [
      { value: 'stored', label: 'As stored' },
      { value: 'shown', label: 'As shown' },
    ],
  },
];

/* eslint-disable no-control-regex */
/** A zip archive with a workbook's folder. The reader says what it is if that turns out wrong. */
const WORKBOOK = /^PK\x03\x04.*xl[/\\]/s;
/** The container of a workbook with a password. */
const LOCKED = /^\xd0\xcf\x11\xe0.*E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0/s;
/* eslint-enable no-control-regex */

export const xlsx: Format<'xlsx'> & { isBinary: true } = {
  name: 'xlsx',
  title: 'Excel',
  extensions: ['xlsx', 'xlsm'],
  holds: 'table',
  isBinary: true,
  read: {
    settings: /* @__PURE__ */ OWN_SETTINGS.concat(GRID_SETTINGS),
    recognisesBytes: (start) => WORKBOOK.test(start) || LOCKED.test(start),
    load: async () => (await import('./read/source-reader.js')).createXlsxReader(),
  },
  write: { settings: [], load: async () => (await import('./write/source-writer.js')).xlsxWriter },
};
