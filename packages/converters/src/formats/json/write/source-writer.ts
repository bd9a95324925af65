import { isDict } from '@dictkit/dict-manip';
import { resolveIndent } from '../../../core/check-options.js';
import type { FormatWriter } from '../../../core/format.js';
import { mayJumpAhead, setKeyOrder } from '../../../core/key-order.js';
import type { RecordWriter } from '../../../core/records.js';
import { DEFAULT_INDENT, type IndentSetting } from '../../shared-settings.js';
import { createJsonListWriter, createJsonlWriter } from './json-writers.js';
import { writeJson } from './write-json.js';

/** Sees to it that the keys of each row are written in the order of `columns`. */
function inOrder(columns: readonly string[] | undefined, writer: RecordWriter): RecordWriter {
  if (!columns?.some(mayJumpAhead)) return writer;
  return {
    write(record) {
      if (isDict(record)) setKeyOrder(record, columns);
      return writer.write(record);
    },
    end: () => writer.end(),
  };
}

export const jsonWriter: FormatWriter<IndentSetting> = {
  rows: ({ indent = DEFAULT_INDENT }, columns, warn) =>
    inOrder(columns, createJsonListWriter({ indent }, warn)),
  document: (value, { indent = DEFAULT_INDENT }, warn) => [
    `${writeJson(value, warn, resolveIndent(indent))}\n`,
  ],
};

export const jsonlWriter: FormatWriter = {
  rows: (_settings, columns, warn) => inOrder(columns, createJsonlWriter(warn)),
};
