import { isDosCodePage } from './dos-code-pages.js';

/** Names that Windows, Java, Node and Python use and `TextDecoder` does not know, without their hyphens. */
const ALIASES: Readonly<Record<string, string>> = {
  utf8sig: 'utf-8',
  utf8bom: 'utf-8',
  utf16: 'utf-16le',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
  ucs2: 'utf-16le',
  latin7: 'iso-8859-13',
  latin9: 'iso-8859-15',
  latin10: 'iso-8859-16',
  macroman: 'macintosh',
  maccyrillic: 'x-mac-cyrillic',
  macukraine: 'x-mac-cyrillic',
  macukrainian: 'x-mac-cyrillic',
  shiftjis: 'shift_jis',
  windows31j: 'shift_jis',
  eucjp: 'euc-jp',
  iso2022jp: 'iso-2022-jp',
  euckr: 'euc-kr',
  uhc: 'euc-kr',
  euccn: 'gbk',
  big5hkscs: 'big5',
  koi8r: 'koi8-r',
  koi8u: 'koi8-u',
  tis620: 'windows-874',
  cspc8codepage437: 'ibm437',
  cspc850multilingual: 'ibm850',
  cspcp852: 'ibm852',
  // UTF-8 holds ASCII, and is what a file that claims to be ASCII and is not mostly turns out to be.
  ascii: 'utf-8',
  usascii: 'utf-8',
};

/** The code pages whose standard names do not hold their numbers. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  951: 'big5',
  10000: 'macintosh',
  10007: 'x-mac-cyrillic',
  65001: 'utf-8',
};

/** The standard spelling of a name that has only letters and digits. */
function respell(bare: string): string {
  if (Object.hasOwn(ALIASES, bare)) return ALIASES[bare]!;
  const page = /^(?:cp|(?:cs)?ibm|dos|oem|ms|win|windows)?(\d+)$/.exec(bare)?.[1];
  if (page === undefined) return bare.replace(/^iso8859/, 'iso-8859-');
  return CODE_PAGES[page] ?? (/^(?:874|125\d)$/.test(page) ? `windows-${page}` : `ibm${page}`);
}

function decoderName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The standard name of the encoding that `label` stands for, or `undefined` if it cannot be decoded here. */
export function encodingName(label: string): string | undefined {
  const name = respell(label.toLowerCase().replace(/^x-|[-_ ]/g, ''));
  if (isDosCodePage(name) || name === 'iso-8859-16') return name;
  return decoderName(name) ?? decoderName(label);
}
