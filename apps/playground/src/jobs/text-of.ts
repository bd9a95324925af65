import { markedEncoding } from 'dictkit/converters';
import { sourceOf } from './source.js';

/** A browser lacks the DOS code pages. Another of one byte a character keeps the lines and columns right. */
function decoderFor(encoding: string | undefined): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    return new TextDecoder('windows-1252');
  }
}

/** Decodes a file for display, with `\n` for every line end. */
export async function* textOf(file: File, encoding: string | undefined): AsyncGenerator<string> {
  // Safari cannot iterate a stream.
  const reader = (await sourceOf(file)).open().getReader();
  let decoder: TextDecoder | undefined;
  let endedInReturn = false;
  try {
    for (let chunk; !(chunk = await reader.read()).done;) {
      decoder ??= decoderFor(markedEncoding(chunk.value) ?? encoding);
      const text = decoder.decode(chunk.value, { stream: true });
      yield text.slice(endedInReturn && text.startsWith('\n') ? 1 : 0).replace(/\r\n?/g, '\n');
      endedInReturn = text.endsWith('\r');
    }
    yield decoder?.decode() ?? '';
  } finally {
    await reader.cancel();
  }
}
