import { asciiLength, HeldBytes, joinBytes } from './bytes.js';
import type { Codec, CodecReport } from './codec.js';
import { guessLegacy, isMultiByte } from './guess-legacy.js';
import { createStrictCodec, tryDecode } from './strict-codec.js';
import { charLength, createUtf8Codec, decodeUtf8, wholeChars } from './utf8.js';

const SAMPLE_BYTES = 65_536;
const SPACE = /* @__PURE__ */ Uint8Array.of(0x20);
/** The last lead byte of the Latin letters. Other pairs, standing alone, are valid UTF-8 mostly by chance. */
const LAST_LATIN_LEAD = 0xc5;

interface Survey {
  /** How many runs of non-ASCII bytes are UTF-8, and hardly by chance. */
  utf8Runs: number;
  /** The runs that are not UTF-8, each with the byte on either side. */
  otherRuns: Uint8Array[];
}

function survey(sample: Uint8Array): Survey {
  const found: Survey = { utf8Runs: 0, otherRuns: [] };
  for (let at = 0; at < sample.length; at++) {
    const start = at;
    let valid = true;
    while (at < sample.length && sample[at]! >= 0x80) {
      const length = charLength(sample, at);
      valid &&= length > 0;
      at += length || 1;
    }
    if (!valid) found.otherRuns.push(sample.subarray(Math.max(0, start - 1), at + 1));
    else if (at - start > 2 || (at > start && sample[start]! <= LAST_LATIN_LEAD)) found.utf8Runs++;
  }
  return found;
}

function guessCodec(sample: Uint8Array, report: CodecReport): Codec {
  const { utf8Runs, otherRuns } = survey(sample);
  if (otherRuns.length === 0) return createUtf8Codec('windows-1252', report);
  const isMostlyUtf8 = utf8Runs >= otherRuns.length;
  const encoding = guessLegacy(isMostlyUtf8 ? joinBytes(otherRuns.flatMap((run) => [run, SPACE])) : sample);
  // Words in a multi-byte encoding are often valid UTF-8 by chance, and Western ones never are.
  const isLegacy = isMultiByte(encoding)
    ? utf8Runs <= otherRuns.length * 2 && tryDecode(sample, encoding) !== undefined
    : !isMostlyUtf8 && (utf8Runs === 0 || encoding !== 'windows-1252');
  if (!isLegacy) return createUtf8Codec(isMultiByte(encoding) ? 'windows-1252' : encoding, report);
  report.guessed(encoding, '');
  return createStrictCodec(encoding, report);
}

function declaredCodec(encoding: string, sample: Uint8Array, report: CodecReport): Codec {
  const { utf8Runs, otherRuns } = survey(sample);
  if (utf8Runs > 0 && otherRuns.length === 0) report.doubtful(encoding, '');
  return createStrictCodec(encoding, report);
}

/**
 * Passes ASCII on at once, and chooses a codec for the rest from the 64 kB that start at the first other byte,
 * so that the choice is the same wherever the chunks are cut. `declared` is what an XML declaration says.
 */
export function createSamplingCodec(declared: string | undefined, report: CodecReport): Codec {
  const held = new HeldBytes();
  let chosen: Codec | undefined;
  /** The ASCII text that the current call gives before the chosen codec's. */
  let ascii = '';
  const shifted: CodecReport = {
    guessed: (encoding, before) => report.guessed(encoding, ascii + before),
    stray: (encoding, before) => report.stray(encoding, ascii + before),
    doubtful: (encoding, before) => report.doubtful(encoding, ascii + before),
    invalid: (encoding, before) => report.invalid(encoding, ascii + before),
  };

  return (chunk, last) => {
    const start = chosen || held.length > 0 ? 0 : asciiLength(chunk);
    ascii = decodeUtf8(chunk.subarray(0, start));
    const rest = chunk.subarray(start);
    if (chosen) return chosen(rest, last);
    const length = held.length + rest.length;
    if (length === 0) return ascii;
    if (length < SAMPLE_BYTES && !last) {
      held.add(rest);
      return ascii;
    }
    const bytes = held.take(rest);
    const sample = length < SAMPLE_BYTES ? bytes : wholeChars(bytes.subarray(0, SAMPLE_BYTES));
    chosen = declared ? declaredCodec(declared, sample, shifted) : guessCodec(sample, shifted);
    return ascii + chosen(bytes, last);
  };
}
