import type { SettingInfo } from '../core/format.js';

export const DEFAULT_INDENT = 2;

export const TRIM: SettingInfo = {
  name: 'trim',
  type: 'boolean',
  isCosmetic: true,
  label: 'Trim spaces',
  unset: 'In CSV only',
  help: 'drop spaces around values (default: in CSV, not in XML)',
};

export const INDENT: SettingInfo = {
  name: 'indent',
  type: 'count',
  isCosmetic: true,
  label: 'Indent',
  unset: '2',
  help: 'spaces for each level; 0 for one line (default: 2)',
};

export const ROOT: SettingInfo = {
  name: 'root',
  type: 'text',
  label: 'Root element',
  unset: 'Automatic',
  help: 'element or key around everything (default: rows, or in XML root around several keys)',
};

export interface IndentSetting {
  /** Spaces for each level of JSON, XML and YAML output. Default: 2. */
  indent?: number;
}
