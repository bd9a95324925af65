import { joinBytes, NO_BYTES } from './bytes.js';
import type { Codec, CodecReport } from './codec.js';
import { tryDecode } from './strict-codec.js';
import { decodeWindows1252 } from './windows-1252.js';

/** So a long input is not decoded whole for a short start. */
const FIRST_ASCII_TRY = 131_072;

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });
const lenientDecoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** Decodes bytes that are known to be valid UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** The text of the ASCII bytes that come first. Decoding them all is quicker than looking at each. */
export function asciiStart(bytes: Uint8Array): string {
  for (let length = FIRST_ASCII_TRY; ; length *= 32) {
    const start = bytes.subarray(0, length);
    const text = lenientDecoder.decode(start);
    if (text.length < start.length || text.includes('\ufffd'))
      return text.slice(0, text.search(/[^\0-\x7f]/));
    if (length >= bytes.length) return text;
  }
}

function promisedLength(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of the UTF-8 character that starts at `at`, or 0 if none does. */
export function charLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  const length = promisedLength(lead);
  if (length <= 1) return length;
  if (at + length > bytes.length) return 0;
  for (let next = at + 1; next < at + length; next++) if (bytes[next]! >> 6 !== 0b10) return 0;
  // These ranges would be overlong forms, surrogates, or beyond U+10FFFF.
  const second = bytes[at + 1]!;
  if ((lead === 0xe0 && second < 0xa0) || (lead === 0xed && second > 0x9f)) return 0;
  if ((lead === 0xf0 && second < 0x90) || (lead === 0xf4 && second > 0x8f)) return 0;
  return length;
}

/** `bytes` without a last character that is cut off. */
export function wholeChars(bytes: Uint8Array): Uint8Array {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3; at--) {
    if (bytes[at]! >> 6 === 0b10) continue;
    return at + promisedLength(bytes[at]!) > bytes.length ? bytes.subarray(0, at) : bytes;
  }
  return bytes;
}

/** Reads UTF-8, and each byte that is no part of a UTF-8 character in the single-byte `strayEncoding`. */
export function createUtf8Codec(strayEncoding: string, report: CodecReport): Codec {
  const strayChars: string[] = [];
  let cutOff: Uint8Array = NO_BYTES;

  function strayChar(byte: number): string {
    const bytes = Uint8Array.of(byte);
    return tryDecode(bytes, strayEncoding) ?? decodeWindows1252(bytes);
  }

  function decodeWithStrays(bytes: Uint8Array): string {
    let text = '';
    let start = 0;
    for (let at = 0; at < bytes.length;) {
      const length = charLength(bytes, at);
      at += length;
      if (length > 0) continue;
      if (at > start) text += decodeUtf8(bytes.subarray(start, at));
      if (strayChars.length === 0) report.stray(strayEncoding, text);
      text += strayChars[bytes[at]!] ??= strayChar(bytes[at]!);
      start = ++at;
    }
    return text + decodeUtf8(bytes.subarray(start));
  }

  // Chunks are cut at characters here, because the `stream` option of `TextDecoder` is several times slower.
  return (chunk, last) => {
    const all = joinBytes([cutOff, chunk]);
    const bytes = last ? all : wholeChars(all);
    cutOff = new Uint8Array(all.subarray(bytes.length));
    try {
      return decodeUtf8(bytes);
    } catch (error) {
      if ((error as Error).name !== 'TypeError') throw error;
      return decodeWithStrays(bytes);
    }
  };
}
