/** A legacy encoding that may be guessed, and what its text is usually made of. */
export interface LegacyEncoding {
  name: string;
  /** Added to its score, from 0 for a rare encoding: a tie goes to the more widely used. */
  bonus: number;
  /** In a single-byte encoding, the letters that its languages use. */
  letters?: RegExp;
  /** In a multi-byte encoding, the byte pairs of punctuation and everyday characters, which come first in its table. */
  pairs?: RegExp;
}

const CYRILLIC = /[а-яёіїєґўјљњћђџ]/i;
const CENTRAL = /[áäâăąćčďđéëęěíîĺľłńňóôöőŕřśšşťţúůüűýźżžß]/i;
const GREEK = /[ά-ώ]/i;

export const LEGACY_ENCODINGS: readonly LegacyEncoding[] = [
  { name: 'windows-1252', bonus: 30, letters: /[À-ÖØ-öø-ÿŒœŠšŽžªºµ]/ },
  { name: 'windows-1251', bonus: 16, letters: CYRILLIC },
  { name: 'windows-1250', bonus: 8, letters: CENTRAL },
  { name: 'windows-1254', bonus: 4, letters: /[çğıİöşüâîû]/i },
  { name: 'windows-1253', bonus: 4, letters: GREEK },
  { name: 'windows-1255', bonus: 4, letters: /[א-ת]/ },
  { name: 'windows-1256', bonus: 4, letters: /[ء-يپچژکگ]/ },
  { name: 'windows-874', bonus: 0, letters: /[ก-ฮะ-ูเ-์]/ },
  { name: 'iso-8859-2', bonus: 4, letters: CENTRAL },
  { name: 'iso-8859-5', bonus: 0, letters: CYRILLIC },
  { name: 'iso-8859-7', bonus: 0, letters: GREEK },
  { name: 'koi8-r', bonus: 6, letters: CYRILLIC },
  { name: 'ibm866', bonus: 4, letters: /[а-яё]/i },
  { name: 'shift_jis', bonus: 16, pairs: /[\x81-\x83\x88-\x98][^]/ },
  { name: 'euc-kr', bonus: 14, pairs: /[\xa1\xa3\xb0-\xc8][\xa1-\xfe]/ },
  { name: 'gb18030', bonus: 12, pairs: /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/ },
  { name: 'euc-jp', bonus: 8, pairs: /[\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]/ },
  { name: 'big5', bonus: 6, pairs: /[\xa1\xa4-\xc6][^]/ },
];
