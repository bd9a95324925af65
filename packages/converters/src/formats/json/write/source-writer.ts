import { resolveIndent } from '../../../core/check-options.js';
import type { FormatWriter } from '../../../core/format.js';
import { DEFAULT_INDENT, type IndentSetting } from '../../shared-settings.js';
import { createJsonListWriter, createJsonlWriter } from './json-writers.js';
import { writeJson } from './write-json.js';

export const jsonWriter: FormatWriter<IndentSetting> = {
  rows: ({ indent = DEFAULT_INDENT }, _columns, warn) => createJsonListWriter({ indent }, warn),
  document: (value, { indent = DEFAULT_INDENT }, warn) => [
    `${writeJson(value, warn, resolveIndent(indent))}\n`,
  ],
};

export const jsonlWriter: FormatWriter = { rows: (_settings, _columns, warn) => createJsonlWriter(warn) };
