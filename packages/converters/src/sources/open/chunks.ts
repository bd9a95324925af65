import { ConvertError } from '../../core/convert-error.js';
import type { Input } from '../../core/options.js';
import { describe } from '../../core/quote.js';
import { piecesOf } from '../../text/pieces.js';
import { isBytes, joinBytes } from '../../text/bytes.js';
import type { DataSource } from '../settings.js';

type Chunks = AsyncIterable<Input>;

/** Reads a source from its start. `again` promises that it will be read once more. */
export function chunksOf(source: DataSource, again: boolean): Chunks {
  if (typeof source === 'string' || isBytes(source)) return piecesOf([source]);
  if (typeof source?.open === 'function') return piecesOf(source.open({ again }));
  const expected = 'a string, a Uint8Array or an object with a function named open';
  throw new ConvertError('BAD_INPUT', `Expected ${expected}, but got ${describe(source)}.`);
}

/** Joins chunks until there are at least `length` bytes or characters, or no more chunks. */
export async function gather(chunks: Chunks, length: number): Promise<Input> {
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
