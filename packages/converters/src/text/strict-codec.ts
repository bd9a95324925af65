import { decodeWithTable } from '#encodings';
import { joinBytes, NO_BYTES } from './bytes.js';
import type { Codec, CodecReport } from './codec.js';
import { createDosCodec, isDosCodePage } from './dos-code-pages.js';
import { decodeWindows1252 } from './windows-1252.js';

/** Node lacks the Hangul that code page 949 adds, gives private-use characters for Big5-HKSCS, and has no Latin-10. */
const INCOMPLETE_IN_NODE = ['euc-kr', 'big5', 'iso-8859-16'];

function createTableCodec(encoding: string, report: Pick<CodecReport, 'invalid'>): Codec {
  const label = encoding === 'big5' ? 'big5-hkscs' : encoding;
  let cutOff: Uint8Array = NO_BYTES;
  // Chunks are cut at characters here, because the streams of iconv-lite lose half of a surrogate pair at a cut.
  return (chunk, last) => {
    const bytes = joinBytes([cutOff, chunk]);
    let text = decodeWithTable(bytes, label);
    const isCut = !last && text.endsWith('\ufffd');
    if (isCut) text = decodeWithTable(bytes.subarray(0, -1), label);
    cutOff = isCut ? Uint8Array.of(bytes.at(-1)!) : NO_BYTES;
    const fault = text.indexOf('\ufffd');
    if (fault === -1) return text;
    report.invalid(encoding, text.slice(0, fault));
    return text.slice(0, fault);
  };
}

/** Reads UTF-16 or a legacy encoding, and stops at the first bytes that are not valid in it. */
export function createStrictCodec(encoding: string, report: Pick<CodecReport, 'invalid'>): Codec {
  if (encoding === 'windows-1252') return decodeWindows1252;
  if (isDosCodePage(encoding)) return createDosCodec(encoding);
  if (INCOMPLETE_IN_NODE.includes(encoding)) return createTableCodec(encoding, report);
  // The standard reads GBK as its superset. Node does not.
  const label = encoding === 'gbk' ? 'gb18030' : encoding;
  // One decoder says whether the bytes are valid, the other where they are not: U+FFFD may also be real text.
  const checking = new TextDecoder(label, { ignoreBOM: true, fatal: true });
  const replacing = new TextDecoder(label, { ignoreBOM: true });
  // Node passes the bytes that EUC-JP lacks as control characters.
  const undecoded = encoding === 'euc-jp' ? /[\x80-\x9f]/ : undefined;
  return (bytes, last) => {
    const text = replacing.decode(bytes, { stream: !last });
    let fault = undecoded ? text.search(undecoded) : -1;
    try {
      checking.decode(bytes, { stream: !last });
    } catch {
      if (fault === -1 || text.lastIndexOf('\ufffd', fault) !== -1)
        fault = Math.max(0, text.indexOf('\ufffd'));
    }
    if (fault === -1) return text;
    report.invalid(encoding, text.slice(0, fault));
    return text.slice(0, fault);
  };
}

/** The text of `bytes`, which may be cut off at the end, or `undefined` if they are not valid `encoding`. */
export function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  let valid = true;
  const text = createStrictCodec(encoding, { invalid: () => (valid = false) })(bytes, false);
  return valid ? text : undefined;
}
