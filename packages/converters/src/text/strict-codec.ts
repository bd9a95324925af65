import type { Codec, CodecReport } from './codec.js';
import { decodeWindows1252 } from './windows-1252.js';

/** Reads UTF-16 or a legacy encoding, and stops at the first bytes that are not valid in it. */
export function createStrictCodec(encoding: string, report: Pick<CodecReport, 'invalid'>): Codec {
  if (encoding === 'windows-1252') return decodeWindows1252;
  // The standard reads GBK as its superset. Node does not.
  const label = encoding === 'gbk' ? 'gb18030' : encoding;
  // One decoder says whether the bytes are valid, the other where they are not: U+FFFD may also be real text.
  const checking = new TextDecoder(label, { ignoreBOM: true, fatal: true });
  const replacing = new TextDecoder(label, { ignoreBOM: true });
  // Node passes the bytes that these two lack, such as the rarer Hangul of code page 949, as control characters.
  const undecoded = encoding.startsWith('euc-') ? /[\x80-\x9f]/ : undefined;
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
