import { analyse } from '#encodings';
import { fromCodeUnits, toBytes } from './bytes.js';
import { encodingName } from './encoding-name.js';
import { guessLatin, isLatin } from './guess-latin.js';
import { LEGACY_ENCODINGS } from './legacy-encodings.js';
import { tryDecode } from './strict-codec.js';
import { usualShare } from './usual-share.js';

/** How many bytes of words are judged. */
const JUDGED_BYTES = 4096;
/** chardet gives no verdict on a few words, so those are repeated to this length. */
const CHARDET_BYTES = 256;
/** Below this length, more and more of chardet's confidence is chance. */
const TRUSTED_BYTES = 100;

/** Scores are in points: a text that is all usual has this many, and chardet's confidence adds up to 100. */
const USUAL_POINTS = 150;
const MIN_POINTS = 100;

/** chardet's names for what it cannot tell from the Windows code page unless certain bytes occur. */
const ALSO_MEANS: Readonly<Record<string, string>> = {
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'windows-1250': 'iso-8859-2',
};

/** The words that have non-ASCII bytes. The rest of a table, mostly codes and numbers, would only mislead. */
function foreignWords(sample: Uint8Array): string {
  const words = fromCodeUnits(sample).split(/[\0-?]+/);
  return words
    .filter((word) => /[\x80-\xff]/.test(word))
    .join(' ')
    .slice(0, JUDGED_BYTES);
}

/** chardet's confidence in each encoding, from 0 to 100. */
function confidences(words: string): Map<string | undefined, number> {
  const found = new Map<string | undefined, number>();
  for (const { name, confidence } of analyse(
    toBytes(`${words} `.repeat(Math.ceil(CHARDET_BYTES / (words.length + 1)))),
  )) {
    const encoding = encodingName(name);
    found.set(encoding, confidence).set(ALSO_MEANS[encoding ?? ''], confidence);
  }
  return found;
}

/**
 * The likeliest legacy encoding of `sample`, and Windows-1252 when unsure. chardet knows running text, so its
 * verdict is weighed with how usual the spelling is, which also works for the few names of a small table.
 */
export function guessLegacy(sample: Uint8Array): string {
  const words = foreignWords(sample);
  const confidence = confidences(words);
  const weight = Math.min(1, words.length / TRUSTED_BYTES);
  const ranked = LEGACY_ENCODINGS.map((encoding) => ({
    name: encoding.name,
    points:
      usualShare(encoding, words) * USUAL_POINTS +
      (confidence.get(encoding.name) ?? 0) * weight +
      encoding.bonus,
  })).sort((a, b) => b.points - a.points);
  const best = ranked.find(
    ({ name, points }) => points >= MIN_POINTS && tryDecode(sample, name) !== undefined,
  );
  return best === undefined || isLatin(best.name) ? guessLatin(sample) : best.name;
}

export function isMultiByte(name: string): boolean {
  return LEGACY_ENCODINGS.some((encoding) => encoding.name === name && encoding.pairs !== undefined);
}
