import { passTo, type Warn } from '../../core/warnings.js';
import { createWriter, type RecordBatch, type WriteRecordsOptions } from '../../streams/index.js';
import { atLine } from './at-line.js';
import type { RowSet } from '../rows/row-set.js';
import type { OutputSettings } from '../settings.js';
import { tableColumns } from './table-columns.js';
import { wrapInnerLists } from '../../formats/xml/write/wrap-inner-lists.js';
import { csvWriteOptions, DEFAULT_INDENT, xmlWriteOptions } from './writer-options.js';

/** V8 keeps strings past 128 kB in a space of their own, where making and encoding them takes twice as long. */
const PIECE_LENGTH = 32_768;

async function optionsFor(rows: RowSet, settings: OutputSettings): Promise<WriteRecordsOptions> {
  const { to: format = 'json', indent = DEFAULT_INDENT, root = 'rows', item = 'row' } = settings;
  if (format === 'jsonl') return { format };
  if (format === 'json') return { format, indent };
  if (format === 'xml') return { format, ...xmlWriteOptions(settings), root, item, columns: rows.order };
  return { format, ...csvWriteOptions(settings), columns: await tableColumns(rows) };
}

/** Gives the text of rows in pieces, the last of each batch as soon as the batch is written. */
export async function* writeRows(rows: RowSet, settings: OutputSettings, warn: Warn): AsyncGenerator<string> {
  let line: number | undefined;
  const warnAtLine: Warn = (code, message) => warn(code, message, line);
  const onWarning = passTo(warnAtLine);
  const isXml = settings.to === 'xml';
  const writer = createWriter({ ...(await optionsFor(rows, settings)), onWarning });

  function* piecesOf({ records, lines }: RecordBatch): Generator<string> {
    let text = '';
    for (let at = 0; at < records.length; at++) {
      line = lines[at];
      try {
        text += writer.write(isXml ? wrapInnerLists(records[at], warnAtLine) : records[at]);
      } catch (error) {
        throw atLine(error, line);
      }
      if (text.length < PIECE_LENGTH) continue;
      yield text;
      text = '';
    }
    if (text !== '') yield text;
  }

  for await (const batch of rows.batches(false)) yield* piecesOf(batch);
  line = undefined;
  const rest = writer.end() + (isXml ? '\n' : '');
  if (rest !== '') yield rest;
}
