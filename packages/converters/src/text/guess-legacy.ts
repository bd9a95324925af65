import { analyse } from 'chardet';
import { encodingName } from './encoding-name.js';
import { tryDecode } from './strict-codec.js';

/** The likeliest legacy encoding of `sample`, and Windows-1252 when unsure. */
export function guessLegacy(sample: Uint8Array): string {
  for (const { name, confidence } of analyse(sample)) {
    const encoding = encodingName(name);
    if (confidence < 40 || encoding === undefined || encoding.startsWith('utf')) continue;
    if (tryDecode(sample, encoding) !== undefined) return encoding;
  }
  return 'windows-1252';
}

export function isMultiByte(encoding: string): boolean {
  return /^(shift_jis|euc-|gb|big5)/.test(encoding);
}
