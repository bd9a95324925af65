import { fromCodeUnits, toBytes } from './bytes.js';
import { ALL_LANGUAGES, LATIN_ENCODINGS, type Language, type LatinEncoding } from './latin-languages.js';
import { tryDecode } from './strict-codec.js';
import { isUsualSign } from './usual-share.js';

/** How many different words are judged. */
const JUDGED_WORDS = 300;
const MAX_WORD_BYTES = 60;

/** What speaks against a reading. */
const COSTS = {
  rareLetter: 1,
  foreignLetter: 6,
  oddSpelling: 3,
  typicalSpelling: -1.5,
  oddSign: 6,
  /** A word from another language than most of the table. */
  guestWord: 2,
  /** A table with no main language, such as a list of customers from all over Europe. */
  mixedTable: 3,
};

/** How far the words that two code pages read alike can speak for or against a language. */
const SHARED_WORDS_COST = { least: -1.5, most: 2 };

const WORD = /[^\P{L}ªºµ]+/gu;
/** A capital after a small letter, where one of them is not ASCII. */
const ODD_CAPITAL = /[a-z](?![A-Z])\p{Lu}|(?![a-zß])\p{Ll}\p{Lu}/u;
/** In some languages `l` and `r` can be a syllable's vowel, and two currencies have none. */
const VOWEL = /[aeiouyræøœıİ]|.l.|^kč$|^zł$/;
/** As in `Nº`, `1ª`, `Mª`, `µg` and `x²`. */
const ABBREVIATION_SIGN =
  /(?<=(?<!\p{L})(?:[A-Za-z]|[A-Z][a-z]?[^aeiou])?)[ªº](?![a-z]{2})|(?<!\p{L})µ|(?<=(?<!\p{L})[a-z])[¹²](?!\p{L})/uy;

export function isLatin(encoding: string): boolean {
  return LATIN_ENCODINGS.some(({ name }) => name === encoding);
}

function count(word: string, pattern: RegExp | undefined): number {
  return (pattern && word.match(pattern)?.length) ?? 0;
}

function spellingCost(word: string, { letters, odd, typical }: Language): number {
  const rareFrom = letters.includes(' ') ? letters.indexOf(' ') : Infinity;
  let cost = count(word, odd) * COSTS.oddSpelling;
  let isOwn = cost === 0;
  for (const letter of word) {
    if (letter <= 'z') continue;
    const at = letters.indexOf(letter);
    cost += at === -1 ? COSTS.foreignLetter : at > rareFrom ? COSTS.rareLetter : 0;
    isOwn &&= at !== -1;
  }
  return isOwn ? cost + Math.min(count(word, typical), 2) * COSTS.typicalSpelling : cost;
}

/** What is odd in any language: signs within words, capitals within words, and words without a vowel. */
function shapeCost(text: string, words: readonly string[]): number {
  let cost = 0;
  for (const { index } of text.matchAll(/[^\0-\x7f\p{L}]|[ªºµ]/gu)) {
    ABBREVIATION_SIGN.lastIndex = index;
    if (!isUsualSign(text, index) && !ABBREVIATION_SIGN.test(text)) cost += COSTS.oddSign;
  }
  for (const word of words) {
    if (ODD_CAPITAL.test(word)) cost += COSTS.oddSign;
    if (!VOWEL.test(lowerCase(word).normalize('NFD').replace('I', 'i'))) cost += COSTS.oddSpelling;
  }
  return cost;
}

/** Turkish `İ` stays, since its small form is plain ASCII. */
function lowerCase(word: string): string {
  return word.replace(/[^İ]+/g, (part) => part.toLowerCase());
}

interface Reading extends LatinEncoding {
  shapeCost: number;
  /** For each word, its cost in each of the code page's languages, as one of theirs or as a guest. */
  words: Map<string, number[]>;
}

function read(bytes: Uint8Array, encoding: LatinEncoding): Reading {
  const { name, languages } = encoding;
  const text = tryDecode(bytes, name) ?? '';
  const words = (text.match(WORD) ?? []).filter((word) => /[^A-Za-z]/.test(word));
  const costsOf = (word: string): [string, number[]] => {
    const asGuest =
      Math.min(...ALL_LANGUAGES.map((language) => spellingCost(word, language))) + COSTS.guestWord;
    return [word, languages.map((language) => Math.min(spellingCost(word, language), asGuest))];
  };
  return {
    ...encoding,
    shapeCost: shapeCost(text, words),
    words: new Map(words.map(lowerCase).map(costsOf)),
  };
}

/** The cost of a reading in the language that suits it best. Words that the `rival` reads alike count little. */
function costAgainst(rival: Reading, { handicap, shapeCost, words, languages }: Reading): number {
  const own = languages.map(() => 0);
  const shared = languages.map(() => 0);
  let mixed = COSTS.mixedTable;
  for (const [word, costs] of words) {
    const totals = rival.words.has(word) ? shared : own;
    costs.forEach((cost, at) => (totals[at]! += cost));
    if (totals === own) mixed += Math.min(...costs);
  }
  const { least, most } = SHARED_WORDS_COST;
  return (
    handicap +
    shapeCost +
    Math.min(mixed, ...own.map((cost, at) => cost + Math.max(least, Math.min(shared[at]!, most))))
  );
}

/**
 * The likeliest code page of text in Latin letters, and Windows-1252 when unsure. Each reads the same bytes as
 * letters of its own, so the one wins whose words are best spelt in one of its languages.
 */
export function guessLatin(sample: Uint8Array): string {
  const foreign = fromCodeUnits(sample)
    .split(/[^A-Za-z\x80-\xff]+/)
    .filter((word) => /[\x80-\xff]/.test(word));
  const words = [...new Set(foreign)].slice(0, JUDGED_WORDS).map((word) => word.slice(0, MAX_WORD_BYTES));
  const bytes = toBytes(words.join(' '));
  const readings = LATIN_ENCODINGS.filter(({ name }) => tryDecode(sample, name) !== undefined).map(
    (encoding) => read(bytes, encoding),
  );
  // The code pages are in order of how widely they are used, and a rarer one must beat all before it.
  return readings.findLast((reading, at) =>
    readings.slice(0, at).every((rival) => costAgainst(rival, reading) < costAgainst(reading, rival)),
  )!.name;
}
