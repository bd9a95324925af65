import { toBytes } from './bytes.js';
import type { LegacyEncoding } from './legacy-encodings.js';
import { tryDecode } from './strict-codec.js';

/** Signs where ordinary text has them. */
const USUAL_SIGNS = [
  /[‘’‚“”„«»–—…°®™´·•€،؟\xa0\xad]/uy,
  /(?<!\p{L})[¿¡№]/uy,
  /(?<=\b[ckm]?m)[²³]/uy,
  /(?<![^\0-@])[£¥¢§©±×÷¼-¾‰²³¬¦†](?![^\0-@])/uy,
];

/** Letters where words do not have them. U+0370 to U+0E7F are the alphabets from Greek to Thai. */
const ODD_SPELLINGS = [
  // A capital after a small letter.
  /(?<=\p{Ll})\p{Lu}/uy,
  // A letter of another alphabet beside a Latin one.
  /(?<=[a-zA-Z])[\u0370-\u0e7f]|[\u0370-\u0e7f](?=[a-zA-Z])/uy,
  // A letter that is not Western, all alone.
  /(?<![^\0-@])[\u0100-\u0e7f](?![^\0-@])/uy,
  // The third accented Latin letter in a row, unless they are German.
  /(?<=[À-ž]{2})[À-ž](?<![åäöüßÅÄÖÜ]{3})/uy,
  // A letter that only ends words before another, or one that never starts them at the start.
  /[ςךםןףץة]\p{L}|(?<!\p{L})[ьыъЬЫЪ]/uy,
];

function matchesAt(patterns: readonly RegExp[], text: string, index: number): boolean {
  return patterns.some((pattern) => {
    pattern.lastIndex = index;
    return pattern.test(text);
  });
}

export function isUsualSign(text: string, index: number): boolean {
  return matchesAt(USUAL_SIGNS, text, index);
}

/** The share of the non-ASCII characters that are usual in the encoding's languages. `words` has one character for each byte. */
export function usualShare({ name, letters, pairs }: LegacyEncoding, words: string): number {
  const verdicts: boolean[] = [];
  if (pairs) {
    // An accented Latin letter and the letter after it also make a valid pair, but in the middle of a word.
    for (const [, before, pair, after] of words.matchAll(/([a-z]?)([\x80-\xff][^ ]?)(?=([a-z]{2})?)/g)) {
      verdicts.push(pairs.test(pair!) && !((before || after) && /[a-z]/i.test(pair!)));
    }
  } else {
    const text = tryDecode(toBytes(words), name) ?? '';
    for (const { 0: char, index } of text.matchAll(/[^\0-\x7f]/g)) {
      verdicts.push(letters!.test(char) ? !matchesAt(ODD_SPELLINGS, text, index) : isUsualSign(text, index));
    }
  }
  return verdicts.filter(Boolean).length / (verdicts.length || 1);
}
