import { ConvertError } from '../core/convert-error.js';
import { isAsyncIterable, isIterable } from '../core/is-iterable.js';
import type { Input } from '../core/options.js';
import { describe } from '../core/quote.js';
import { isBytes } from './bytes.js';

/** The part of a web `ReadableStream` that is needed where a browser cannot iterate one. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Input | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Where records are read from: chunks of bytes or text, as a Node stream or a `fetch` body gives, or one whole input. */
export type RecordSource = AsyncIterable<Input> | (Iterable<Input> & object) | WebStream | Uint8Array;

/** Larger chunks are cut to this length, so that their records are never all in memory at once. */
const PIECE_LENGTH = 65_536;

/** The chunks of a source, none longer than 64 kB. */
export async function* piecesOf(source: RecordSource): AsyncGenerator<Input, void, undefined> {
  for await (const chunk of chunksOf(source)) {
    if (typeof chunk !== 'string' && !isBytes(chunk)) throw notASource(`a chunk that is ${describe(chunk)}`);
    for (let start = 0; start < chunk.length; start += PIECE_LENGTH) {
      const end = start + PIECE_LENGTH;
      yield typeof chunk === 'string' ? chunk.slice(start, end) : chunk.subarray(start, end);
    }
  }
}

function chunksOf(source: RecordSource): AsyncIterable<unknown> | Iterable<unknown> {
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
