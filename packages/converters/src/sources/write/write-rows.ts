import type { Format, Piece } from '../../core/format.js';
import type { RecordBatch } from '../../core/records.js';
import { CopiedRows } from '../../core/row-copy.js';
import { PIECE_LENGTH } from '../../core/text-pieces.js';
import type { Warn } from '../../core/warnings.js';
import { decodeUtf8 } from '../../text/utf8.js';
import type { RowSet } from '../rows/row-set.js';
import type { BytesSetting, ConvertSettings } from '../settings.js';
import { atLine } from './at-line.js';
import { planRecords, planTable, prepareDocument, type RowOrigin } from './prepare-rows.js';

/** Fewer copied bytes are not worth a piece of their own. */
const LEAST_BYTES = 2048;

/** Gives the text of a document that is not a list. */
export async function* writeDocument(
  document: unknown,
  to: Format,
  settings: ConvertSettings,
  warn: Warn,
  origin: RowOrigin,
): AsyncGenerator<string> {
  yield* (await to.write.load()).document!(prepareDocument(document, settings, origin), settings, warn);
}

/** Gives the output of rows in pieces, the last of each batch as soon as the batch is written. */
export async function* writeRows(
  rows: RowSet,
  to: Format,
  settings: ConvertSettings & BytesSetting,
  warn: Warn,
  origin: RowOrigin,
): AsyncGenerator<Piece> {
  let line: number | undefined;
  const warnAtLine: Warn = (code, message) => warn(code, message, line);
  const { columns, prepare } =
    to.holds === 'table'
      ? await planTable(rows, settings, origin, warnAtLine)
      : await planRecords(rows, settings, origin);
  const format = await to.write.load();
  const writer = format.rows(settings, columns, warnAtLine);
  const mayCopy = columns?.length && !prepare && (to.holds === 'table' || rows.isFlat);
  const form = mayCopy ? format.lineForm?.(settings, columns) : undefined;

  function* piecesOf({ records, lines }: RecordBatch): Generator<Piece> {
    let text = '';
    for (let at = 0; at < records.length; at++) {
      line = lines[at];
      const record = records[at];
      try {
        const piece = writer.write(prepare ? prepare(record) : record);
        if (typeof piece === 'string') text += piece;
        else yield piece;
      } catch (error) {
        throw atLine(error, line);
      }
      if (record instanceof CopiedRows) {
        if (settings.asBytes && record.bytes.length >= LEAST_BYTES) {
          if (text !== '') yield text;
          text = '';
          yield record.bytes;
        } else text += decodeUtf8(record.bytes);
      }
      if (text.length < PIECE_LENGTH) continue;
      yield text;
      text = '';
    }
    if (text !== '') yield text;
  }

  for await (const batch of rows.batches(false, form && { keys: columns!, form })) yield* piecesOf(batch);
  line = undefined;
  const rest = writer.end();
  if (rest !== '') yield rest;
}
