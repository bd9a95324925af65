import { ConvertError } from '../core/convert-error.js';
import { say, setting, type Message } from '../core/message.js';
import { quote } from '../core/quote.js';
import { fromCodeUnits } from './bytes.js';
import { encodingName } from './encoding-name.js';
import { WINDOWS_ADDITION } from './windows-1252.js';

const HEAD_BYTES = 1024;

// A first line or tag without control characters is not UTF-16, so a slow stream need not wait for more.
/* eslint-disable no-control-regex */
const FIRST_LINE = /^[^\x00-\x08\x0a-\x1f]{2,}\r?\n/;
const FIRST_TAG = /^[\t\n\r ]*<[^\x00>]+>/;
/* eslint-enable no-control-regex */
const DECLARED = /^[\t\n\r ]*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]*)["']/;

/** The start of the input, one character for each byte, or `undefined` while more is needed to judge it. */
export function readHead(bytes: Uint8Array, last: boolean, xml: boolean): string | undefined {
  const head = fromCodeUnits(bytes.subarray(0, HEAD_BYTES));
  const [enough] = (xml ? FIRST_TAG : FIRST_LINE).exec(head) ?? [];
  return enough ?? (last || head.length === HEAD_BYTES ? head : undefined);
}

function unsupported(what: Message): ConvertError {
  return new ConvertError('UNSUPPORTED_ENCODING', what, { line: 1 });
}

/**
 * Gives the encoding that a byte-order mark at the start of some bytes names. That of UTF-32 is an error.
 *
 * @example
 * markedEncoding(Uint8Array.of(0xff, 0xfe, 0x61, 0)); // 'utf-16le'
 */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const head = fromCodeUnits(bytes.subarray(0, 4));
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff')) {
    throw unsupported('The input is UTF-32, which is not supported. Save it as UTF-8.');
  }
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  return head.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

/** Knows UTF-16 without a mark by the NUL in each of its ASCII characters, which is always on the same side. */
export function unmarkedUtf16(head: string): string | undefined {
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at + 1] === '\0') little++;
    if (head[at] === '\0') big++;
  }
  const [more, fewer] = little > big ? [little, big] : [big, little];
  // Even Chinese text has line ends and punctuation. One NUL in a longer text is damage, not UTF-16.
  const enough = more >= head.length / 100 && (more > 1 || more * 2 === head.length);
  if (!enough || more <= fewer * 3) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** What an XML declaration says. */
export interface Declaration {
  label: string;
  /** The legacy encoding to read, or `undefined` for UTF-8. */
  legacy: string | undefined;
  /** The characters that the declared encoding lacks, where a wider one is read in its place. */
  lacks: RegExp | undefined;
}

/** Reads the encoding of an XML declaration. One that was read byte by byte cannot be UTF-16. */
export function readDeclaration(head: string): Declaration | undefined {
  const label = DECLARED.exec(head)?.[1];
  if (label === undefined || /^(utf-?(16|32)|(iso-10646-)?ucs-?[24])/i.test(label)) return undefined;
  const encoding = encodingName(label);
  if (encoding === undefined) {
    throw unsupported(
      say`The declared encoding ${quote(label)} is not supported. If it is wrong, give the right one in ${setting('encoding')}.`,
    );
  }
  if (encoding.startsWith('utf-')) {
    return { label, legacy: undefined, lacks: /ascii/i.test(label) ? /[^\0-\x7f]/ : undefined };
  }
  // `TextDecoder` reads ISO-8859-1, ISO-8859-9 and TIS-620 as the Windows code pages that extend them.
  const isExtended = encoding.startsWith('windows-') && !/125\d|874/.test(label);
  return { label, legacy: encoding, lacks: isExtended ? WINDOWS_ADDITION : undefined };
}
