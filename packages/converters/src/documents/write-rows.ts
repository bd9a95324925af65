import type { ConvertWarning, Warn } from '../core/warnings.js';
import { createWriter, type WriteRecordsOptions } from '../streams/index.js';
import { atLine } from './at-line.js';
import type { RowSet } from './row-set.js';
import type { OutputSettings } from './settings.js';
import { tableColumns } from './table-columns.js';
import { csvWriteOptions, DEFAULT_INDENT, xmlWriteOptions } from './writer-options.js';

async function optionsFor(rows: RowSet, settings: OutputSettings): Promise<WriteRecordsOptions> {
  const { to: format = 'json', indent = DEFAULT_INDENT, root = 'rows', item = 'row' } = settings;
  if (format === 'jsonl') return { format };
  if (format === 'json') return { format, indent };
  if (format === 'xml') return { format, ...xmlWriteOptions(settings), root, item, columns: rows.order };
  return { format, ...csvWriteOptions(settings), columns: await tableColumns(rows) };
}

/** Gives the text of rows, a piece for each batch. */
export async function* writeRows(rows: RowSet, settings: OutputSettings, warn: Warn): AsyncGenerator<string> {
  let line: number | undefined;
  const onWarning = ({ code, message }: ConvertWarning): void => warn(code, message, line);
  const writer = createWriter({ ...(await optionsFor(rows, settings)), onWarning });

  for await (const { records, lines } of rows.batches(false)) {
    let text = '';
    try {
      for (let at = 0; at < records.length; at++) {
        line = lines[at];
        text += writer.write(records[at]);
      }
    } catch (error) {
      throw atLine(error, line);
    }
    if (text !== '') yield text;
  }
  line = undefined;
  const rest = writer.end() + (settings.to === 'xml' ? '\n' : '');
  if (rest !== '') yield rest;
}
