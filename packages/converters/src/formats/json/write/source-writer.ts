import { resolveIndent } from '../../../core/check-options.js';
import type { FormatWriter } from '../../../core/format.js';
import { inOrder } from '../../../core/key-order.js';
import { withLineEnd } from '../../../core/text-pieces.js';
import { DEFAULT_INDENT, type IndentSetting } from '../../shared-settings.js';
import { ExactWriter } from './exact-writer.js';
import { createJsonListWriter, createJsonlWriter } from './json-writers.js';
import { lineFormOf } from './line-form.js';

export const jsonWriter: FormatWriter<IndentSetting> = {
  rows: ({ indent = DEFAULT_INDENT }, columns, warn) =>
    inOrder(columns, createJsonListWriter({ indent }, warn)),
  lineForm({ indent = DEFAULT_INDENT }, columns) {
    const spaces = resolveIndent(indent);
    return lineFormOf(columns, spaces === '' ? ',' : `,\n${spaces}`, '', spaces);
  },
  *document(value, { indent = DEFAULT_INDENT }, warn) {
    yield* withLineEnd(new ExactWriter(warn, resolveIndent(indent), undefined).pieces(value));
  },
};

export const jsonlWriter: FormatWriter = {
  rows: (_settings, columns, warn) => inOrder(columns, createJsonlWriter(warn)),
  lineForm: (_settings, columns) => lineFormOf(columns, '', '\n'),
};
