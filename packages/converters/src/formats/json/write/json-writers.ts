import { resolveIndent } from '../../../core/check-options.js';
import type { RecordWriter } from '../../../core/records.js';
import { CopiedRows } from '../../../core/row-copy.js';
import type { Warn } from '../../../core/warnings.js';
import type { JsonWriteOptions } from '../options.js';
import { createTextRowWriter } from './text-row-writer.js';
import { writeJson } from './write-json.js';

/** Makes the writer of JSON Lines. */
export function createJsonlWriter(warn: Warn): RecordWriter {
  const writeTextRow = createTextRowWriter();
  let count = 0;
  return {
    write(record) {
      if (record instanceof CopiedRows) {
        count += record.count;
        return '';
      }
      const index = count++;
      return writeTextRow(record) ?? `${writeJson(record, warn, '', index)}\n`;
    },
    end: () => '',
  };
}

/** Makes the writer of a JSON list. Its text is that of `stringifyJson`, and a line end. */
export function createJsonListWriter(options: JsonWriteOptions, warn: Warn): RecordWriter {
  const indent = resolveIndent(options.indent);
  const newLine = `\n${indent}`;
  let count = 0;
  return {
    write(record) {
      if (record instanceof CopiedRows) {
        count += record.count;
        return '';
      }
      const before = count === 0 ? '[' : ',';
      const text = writeJson(record, warn, indent, count++);
      return indent === '' ? before + text : before + newLine + text.replaceAll('\n', newLine);
    },
    end() {
      if (count === 0) return '[]\n';
      return indent === '' ? ']\n' : '\n]\n';
    },
  };
}
