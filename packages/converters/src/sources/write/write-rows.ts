import type { Format, Piece } from '../../core/format.js';
import type { RecordBatch } from '../../core/records.js';
import { PIECE_LENGTH } from '../../core/text-pieces.js';
import type { Warn } from '../../core/warnings.js';
import type { RowSet } from '../rows/row-set.js';
import type { OutputSettings } from '../settings.js';
import { atLine } from './at-line.js';
import { tableColumns } from './table-columns.js';

/** Gives the text of a document that is not a list. */
export async function* writeDocument(
  document: unknown,
  to: Format,
  settings: OutputSettings,
  warn: Warn,
): AsyncGenerator<string> {
  yield* (await to.write.load()).document!(document, settings, warn);
}

/** Gives the output of rows in pieces, the last of each batch as soon as the batch is written. */
export async function* writeRows(
  rows: RowSet,
  to: Format,
  settings: OutputSettings,
  warn: Warn,
): AsyncGenerator<Piece> {
  let line: number | undefined;
  const columns = to.holds === 'table' ? await tableColumns(rows) : rows.order;
  const writer = (await to.write.load()).rows(settings, columns, (code, message) =>
    warn(code, message, line),
  );

  function* piecesOf({ records, lines }: RecordBatch): Generator<Piece> {
    let text = '';
    for (let at = 0; at < records.length; at++) {
      line = lines[at];
      try {
        const piece = writer.write(records[at]);
        if (typeof piece === 'string') text += piece;
        else yield piece;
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
  const rest = writer.end();
  if (rest !== '') yield rest;
}
