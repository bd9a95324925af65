/** English is known without `Intl`, whose data for the other languages takes a while to load. */
const ENGLISH_MONTH =
  /^(?:(jan(?:uary)?)|(feb(?:ruary)?)|(mar(?:ch)?)|(apr(?:il)?)|(may)|(june?)|(july?)|(aug(?:ust)?)|(sep(?:t|tember)?)|(oct(?:ober)?)|(nov(?:ember)?)|(dec(?:ember)?))$/;
const ENGLISH_WEEKDAY =
  /^(?:(?:mon|tues?|wed|thu(?:rs?)?|fri|sat|sun)|(?:mon|tues|wednes|thurs|fri|satur|sun)day)$/;
const LOCALES = 'de de-AT fr es pt it nl sv da nb fi pl cs sk hu ro hr sl tr el ru uk id ca lt lv et';
/** German programs write March so, and `Intl` does not. */
const MORE_MONTHS: [string, number][] = [
  ['mrz', 3],
  ['maerz', 3],
];
const SHORT_LENGTH = 3;

interface Words {
  /** A word that is one month here and another there, such as `listopad`, has both. */
  months: Map<string, Set<number>>;
  weekdays: Set<string>;
}

let foreign: Words | undefined;

/** A word without its capitals and accents, which exports often drop. */
function plain(word: string): string {
  return word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ı', 'i');
}

/** The longest word in the name of each date's month or weekday. */
function namesOf(dates: Date[], part: 'month' | 'weekday', locale: string, options: object): string[] {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  return dates.map((date) => {
    const name = format.formatToParts(date).find(({ type }) => type === part)?.value ?? '';
    const words = plain(name).match(/\p{L}+/gu) ?? [''];
    return words.reduce((longest, word) => (word.length > longest.length ? word : longest));
  });
}

function loadWords(): Words {
  const words: Words = { months: new Map(), weekdays: new Set() };
  const add = (name: string, month: number): unknown =>
    words.months.set(name, (words.months.get(name) ?? new Set<number>()).add(month));
  // The first days of the months of a year fall on all seven weekdays.
  const dates = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2001, month)));
  const longNames: [string, number][] = [];
  for (const locale of LOCALES.split(' ')) {
    for (const width of ['long', 'short']) {
      // Many languages decline the month when a day stands beside it.
      for (const day of [undefined, 'numeric'])
        namesOf(dates, 'month', locale, { month: width, day }).forEach((name, at) => {
          add(name, at + 1);
          longNames.push([name, at + 1]);
        });
      for (const name of namesOf(dates, 'weekday', locale, { weekday: width })) words.weekdays.add(name);
    }
  }
  const stems = longNames
    .map(([name, month]): [string, number] => [name.slice(0, SHORT_LENGTH), month])
    .filter(([stem]) => !words.months.has(stem));
  for (const [name, month] of [...stems, ...MORE_MONTHS]) add(name, month);
  return words;
}

/** The number of the month that a word in lower case names, unless languages disagree on it. */
export function monthOf(word: string): number | undefined {
  const english = ENGLISH_MONTH.exec(word);
  if (english) return english.indexOf(word, 1);
  const months = (foreign ??= loadWords()).months.get(plain(word));
  return months?.size === 1 ? [...months][0] : undefined;
}

export function isWeekday(word: string): boolean {
  return ENGLISH_WEEKDAY.test(word) || (foreign ??= loadWords()).weekdays.has(plain(word));
}
