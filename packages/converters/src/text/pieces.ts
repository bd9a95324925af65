import { ConvertError } from '../core/convert-error.js';
import { isAsyncIterable, isIterable } from '../core/is-iterable.js';
import type { Input } from '../core/options.js';
import { describe } from '../core/quote.js';
import type { DataSource, RecordSource, WebStream } from '../core/records.js';
import { isBytes, joinBytes } from './bytes.js';

/** Larger chunks are cut to this length, so that their records are never all in memory at once. */
const PIECE_LENGTH = 65_536;

/** The chunks of a source, none longer than 64 kB. */
export async function* piecesOf(source: RecordSource): AsyncGenerator<Input, void, undefined> {
  for await (const chunk of iterableOf(source)) {
    if (typeof chunk !== 'string' && !isBytes(chunk)) throw notASource(`a chunk that is ${describe(chunk)}`);
    for (let start = 0; start < chunk.length; start += PIECE_LENGTH) {
      const end = start + PIECE_LENGTH;
      yield typeof chunk === 'string' ? chunk.slice(start, end) : chunk.subarray(start, end);
    }
  }
}

function iterableOf(source: RecordSource): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof source === 'string' || isBytes(source)) return [source];
  if (isAsyncIterable(source) || isIterable(source)) return source;
  if (isWebStream(source)) return readWebStream(source);
  throw notASource(describe(source));
}

export function isWebStream(source: unknown): source is WebStream {
  return typeof (source as Partial<WebStream> | undefined)?.getReader === 'function';
}

async function* readWebStream(stream: WebStream): AsyncGenerator<unknown, void, undefined> {
  const reader = stream.getReader();
  try {
    for (let result; !(result = await reader.read()).done;) yield result.value;
  } finally {
    await reader.cancel();
    reader.releaseLock();
  }
}

function notASource(found: string): ConvertError {
  return new ConvertError(
    'BAD_INPUT',
    `Expected a stream or an iterable of bytes or strings, but got ${found}.`,
  );
}

/** Reads a source from its start. `again` promises that it will be read once more. */
export function chunksOf(source: DataSource, again: boolean): AsyncIterable<Input> {
  if (typeof source === 'string' || isBytes(source)) return piecesOf([source]);
  if (typeof source?.open === 'function') return piecesOf(source.open({ again }));
  const expected = 'a string, a Uint8Array or an object with a function named open';
  throw new ConvertError('BAD_INPUT', `Expected ${expected}, but got ${describe(source)}.`);
}

/** Joins chunks until there are at least `length` bytes or characters, or no more chunks. */
export async function gather(chunks: AsyncIterable<Input>, length: number): Promise<Input> {
  const parts: Input[] = [];
  let gathered = 0;
  for await (const chunk of chunks) {
    // Bytes are copied, since a source may fill the same buffer again.
    parts.push(typeof chunk === 'string' ? chunk : new Uint8Array(chunk));
    gathered += chunk.length;
    if (gathered >= length) break;
  }
  if (parts.length > 0 && parts.every((part) => typeof part === 'string')) return parts.join('');
  return joinBytes(parts.map((part) => (isBytes(part) ? part : new TextEncoder().encode(part))));
}
