import { ConvertError } from '../../../core/convert-error.js';
import { say, setting } from '../../../core/message.js';
import type { Input } from '../../../core/options.js';
import type { ReadContext } from '../../../core/read-context.js';
import type { RecordBatch, RecordStream } from '../../../core/records.js';
import { decodeInput } from '../../../text/decode-input.js';
import { parseChunks } from '../../../text/parse-chunks.js';
import { gather } from '../../../text/pieces.js';
import { createXmlParser, type XmlRowsOptions } from '../read/xml-record-parser.js';
import { mayBeWonky, scanAfterFault } from './scan-wonky.js';

/** How much of a stream's start is kept, since a pipe cannot be read again. */
const MAX_KEPT = 8_000_000;

/** Streams the rows at a path. After a fault near the start, it reads the input whole and leniently for the rest. */
export async function* streamRows(
  chunks: AsyncIterable<Input>,
  options: XmlRowsOptions,
  context: ReadContext,
): RecordStream<RecordBatch> {
  const decoding = { encoding: options.encoding, xml: true };
  const iterator = chunks[Symbol.asyncIterator]();
  let kept: Input[] | undefined = [];
  let length = 0;
  let isAtEnd = false;

  /** The input from its start. To stop early does not close it. */
  async function* fromStart(): AsyncGenerator<Input> {
    yield* kept!.slice();
    for (let next; !(next = await iterator.next()).done;) {
      const chunk = next.value;
      if ((length += chunk.length) > MAX_KEPT) kept = undefined;
      kept?.push(typeof chunk === 'string' ? chunk : new Uint8Array(chunk));
      yield chunk;
    }
    isAtEnd = true;
  }

  let given = 0;
  try {
    const batches = parseChunks(fromStart, decoding, context, (emit) =>
      createXmlParser(options, context, emit),
    );
    for await (const batch of batches) {
      given += batch.records.length;
      yield batch;
    }
  } catch (fault) {
    if (!mayBeWonky(fault)) throw fault;
    if (kept === undefined) throw isAtEnd ? fault : withRemedy(fault);
    const input = await gather(fromStart(), context.limits.maxInputBytes + 1);
    const rest: RecordBatch = { records: [], lines: [] };
    const parser = createXmlParser(options, context, (record, line) => {
      if (given-- > 0) return;
      rest.records.push(record);
      rest.lines.push(line);
    });
    scanAfterFault(fault, decodeInput(input, context, decoding), context, parser);
    parser.conclude();
    if (rest.records.length > 0) yield rest;
  } finally {
    await iterator.return?.();
  }
}

function withRemedy(fault: ConvertError): ConvertError {
  const reason = say`${fault.parts} Such XML is read leniently only where it can be read whole. For that, leave out ${setting('records')}, or write a table.`;
  return new ConvertError(fault.code, reason, fault);
}
