/** Names that Windows, Node and Python use and `TextDecoder` does not know, without their hyphens. */
const ALIASES: Readonly<Record<string, string>> = {
  utf8sig: 'utf-8',
  utf8bom: 'utf-8',
  cp65001: 'utf-8',
  utf16: 'utf-16le',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
  ucs2: 'utf-16le',
  latin1: 'windows-1252',
  latin9: 'iso-8859-15',
  macroman: 'macintosh',
  cp874: 'windows-874',
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  eucjp: 'euc-jp',
  euckr: 'euc-kr',
  koi8u: 'koi8-u',
  // UTF-8 holds ASCII, and is what a file that claims to be ASCII and is not mostly turns out to be.
  ascii: 'utf-8',
  usascii: 'utf-8',
};

/** The standard name of the encoding that `label` stands for, or `undefined` if it cannot be decoded here. */
export function encodingName(label: string): string | undefined {
  const bare = label.toLowerCase().replace(/[-_ ]/g, '');
  try {
    return new TextDecoder(Object.hasOwn(ALIASES, bare) ? ALIASES[bare] : label).encoding;
  } catch {
    return undefined;
  }
}
