import type { Input } from '../core/options.js';
import type { ReadContext } from '../core/read-context.js';
import type { Emit, RecordBatch, RecordParser, RecordStream } from '../core/records.js';
import { StreamDecoder, type DecodeOptions } from './stream-decoder.js';

/**
 * Decodes chunks and feeds them to a parser. Bad options are thrown at once, and `open` is called only when the
 * first batch is wanted.
 */
export function parseChunks(
  open: () => AsyncIterable<Input>,
  decoding: DecodeOptions,
  context: ReadContext,
  createParser: (emit: Emit) => RecordParser,
): RecordStream<RecordBatch> {
  let batch: RecordBatch = { records: [], lines: [] };
  const decoder = new StreamDecoder(context, decoding);
  const parser = createParser((record, line) => {
    batch.records.push(record);
    batch.lines.push(line);
  });
  const take = (): RecordBatch => {
    const full = batch;
    batch = { records: [], lines: [] };
    return full;
  };
  const parse = (text: string): void => {
    parser.write(text);
    if (decoder.fault === undefined) return;
    parser.flush?.();
    throw decoder.fault;
  };

  return (async function* () {
    try {
      for await (const piece of open()) {
        parse(decoder.write(piece));
        if (batch.records.length > 0) yield take();
      }
      parse(decoder.end());
      parser.end();
    } catch (error) {
      if (batch.records.length > 0) yield take();
      throw error;
    }
    if (batch.records.length > 0) yield take();
  })();
}

/** Feeds chunks to a parser that has no records, and yields after each. */
export function walkChunks(
  open: () => AsyncIterable<Input>,
  decoding: DecodeOptions,
  context: ReadContext,
  parser: RecordParser,
): RecordStream<unknown> {
  return parseChunks(open, decoding, context, (emit) => ({
    write(text) {
      parser.write(text);
      emit(undefined, 0);
    },
    end: () => parser.end(),
  }));
}
