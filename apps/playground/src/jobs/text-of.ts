import { declaredEncoding, markedEncoding } from './encoding.js';
import { sourceOf } from './source.js';

function decoderFor(start: Uint8Array, encoding: string | undefined): TextDecoder {
  const declared = declaredEncoding(new TextDecoder().decode(start.subarray(0, 1024)));
  return new TextDecoder(markedEncoding(start) ?? encoding ?? declared);
}

/** Decodes a file for display, with `\n` for every line end. */
export async function* textOf(file: File, encoding: string | undefined): AsyncGenerator<string> {
  // Safari cannot iterate a stream.
  const reader = (await sourceOf(file)).open().getReader();
  let decoder: TextDecoder | undefined;
  let endedInReturn = false;
  try {
    for (let chunk; !(chunk = await reader.read()).done;) {
      decoder ??= decoderFor(chunk.value, encoding);
      const text = decoder.decode(chunk.value, { stream: true });
      yield text.slice(endedInReturn && text.startsWith('\n') ? 1 : 0).replace(/\r\n?/g, '\n');
      endedInReturn = text.endsWith('\r');
    }
    yield decoder?.decode() ?? '';
  } finally {
    await reader.cancel();
  }
}
