import { HeldBytes, joinBytes, toBytes } from './bytes.js';
import type { Codec, CodecReport } from './codec.js';
import { guessLegacy, isMultiByte } from './guess-legacy.js';
import { createStrictCodec, tryDecode } from './strict-codec.js';
import { asciiStart, charLength, createUtf8Codec, wholeChars } from './utf8.js';

const SAMPLE_BYTES = 65_536;
const LEAD_CHARS = 30;
const SPACE = /* @__PURE__ */ Uint8Array.of(0x20);
/** The last lead byte of the Latin letters. Other pairs, standing alone, are valid UTF-8 mostly by chance. */
const LAST_LATIN_LEAD = 0xc5;
/* eslint-disable no-control-regex */
/** The codes with which ISO-2022 leaves ASCII. Those that colour a terminal are others. */
const ISO_2022_ESCAPE = /\x1b(?:\$[@AB]|\$[()*+][@-M]|\([IJ])/;
const CUT_OFF_ESCAPE = /\x1b(?:\$[()*+]?|\()?$/;
/* eslint-enable no-control-regex */
const ESCAPE = 0x1b;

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

/** `lead` is the ASCII start of the word in which the sample starts. */
function guessCodec(lead: string, sample: Uint8Array, report: CodecReport): Codec {
  if (sample[0] === ESCAPE) {
    const encoding = tryDecode(sample, 'iso-2022-jp') === undefined ? undefined : 'iso-2022-jp';
    report.escaped(encoding, '');
    if (encoding) return createStrictCodec(encoding, report);
  }
  const { utf8Runs, otherRuns } = survey(sample);
  if (otherRuns.length === 0) return createUtf8Codec('windows-1252', report);
  const isMostlyUtf8 = utf8Runs >= otherRuns.length;
  const encoding = guessLegacy(
    joinBytes(isMostlyUtf8 ? otherRuns.flatMap((run) => [run, SPACE]) : [toBytes(lead), sample]),
  );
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

/** The text that can be passed on as ASCII, and whether what follows it is known to be something else. */
function leadingAscii(bytes: Uint8Array, last: boolean): { text: string; isEnded: boolean } {
  const text = asciiStart(bytes);
  const isEnded = text.length < bytes.length;
  if (!text.includes('\x1b')) return { text, isEnded };
  const escape = text.search(ISO_2022_ESCAPE);
  if (escape !== -1) return { text: text.slice(0, escape), isEnded: true };
  return { text: isEnded || last ? text : text.replace(CUT_OFF_ESCAPE, ''), isEnded };
}

/**
 * Passes ASCII on at once, and chooses a codec for the rest from the 64 kB that start at the first other byte or
 * escape code, so that the choice is the same wherever the chunks are cut. `declared` is what an XML declaration says.
 */
export function createSamplingCodec(declared: string | undefined, report: CodecReport): Codec {
  const held = new HeldBytes();
  let chosen: Codec | undefined;
  let isSampling = false;
  let lastAscii = '';
  /** The ASCII text that the current call gives before the chosen codec's. */
  let ascii = '';
  const shifted: CodecReport = {
    guessed: (encoding, before) => report.guessed(encoding, ascii + before),
    escaped: (encoding, before) => report.escaped(encoding, ascii + before),
    stray: (encoding, before) => report.stray(encoding, ascii + before),
    doubtful: (encoding, before) => report.doubtful(encoding, ascii + before),
    invalid: (encoding, before) => report.invalid(encoding, ascii + before),
  };

  return (chunk, last) => {
    ascii = '';
    if (chosen) return chosen(chunk, last);
    let rest = chunk;
    if (!isSampling) {
      const bytes = held.take(chunk);
      ({ text: ascii, isEnded: isSampling } = leadingAscii(bytes, last));
      rest = bytes.subarray(ascii.length);
      lastAscii = (lastAscii + ascii.slice(-LEAD_CHARS)).slice(-LEAD_CHARS);
    }
    const length = held.length + rest.length;
    if (length === 0) return ascii;
    if (length < SAMPLE_BYTES && !last) {
      held.add(rest);
      return ascii;
    }
    const bytes = held.take(rest);
    const sample = length < SAMPLE_BYTES ? bytes : wholeChars(bytes.subarray(0, SAMPLE_BYTES));
    chosen = declared
      ? declaredCodec(declared, sample, shifted)
      : guessCodec(/[a-z]*$/i.exec(lastAscii)![0], sample, shifted);
    return ascii + chosen(bytes, last);
  };
}
