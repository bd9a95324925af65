/** How a language with Latin letters is spelt, as far as that tells its code page from the others. */
export interface Language {
  /** Its everyday letters beyond ASCII, and after a space its rarer ones. */
  letters: string;
  /** Matches, in a word in lower case, what the language hardly ever has. */
  odd?: RegExp;
  /** Matches what marks a word as one of this language. */
  typical?: RegExp;
}

const FRENCH: Language = {
  letters: 'éèçàêô âëîïûùüœÿ',
  odd: /è(?![^aeiouyéj]{1,3}e|[rs]$|ye)|[aeo]è|ç(?![aou])|à.|[^o]ù|(?<![aeou])[ëï]|î(?![tlnm])|û(?![tlrnmc]|$)|â(?![bcglmnpqtv])|ê(?![cflmnpqtv])|[âîû].*[aiou]s?$|œ(?![uihb])|k/g,
  typical: /è[^aeiouy]{1,2}es?$|ço|ée|eau|oë|[ao]ï|[ao]î|ât|oû/g,
};
const PORTUGUESE: Language = {
  letters: 'áéíóúãõâêôç àü',
  odd: /ã(?![oe]|s?$|zi)|[cz]ã$|õ(?!e)|â(?![nm])|â.*is$|ç(?![aouãõáóúâô])|.à|à[^sq]|[áéíóúâêô].*[áéíóúâêô]|[kwy]/g,
  typical: /ão|ões|ães|ç[ao]|nh|lh|[âê]n[cdgi][aeio]/g,
};
const SPANISH: Language = {
  letters: 'áéíóúñ ü',
  odd: /ñ(?![aeiouáéíóú])|[^aeiouáéíóúr]ñ|[áéíóú].*[áéíóú]|(?<!g)ü/g,
  typical: /[aeiou]ñ[aeioáéíóu]|ez$|ón$|ía/g,
};
const CATALAN: Language = {
  letters: 'àèéíóòç úïü',
  odd: /[àèò][aeoj]|[aeo][èò]|uò|[àèéíòóú].*[àèéíòóú]|(?<![aeou])ï|ç[^aouàóò]|^ç|[àèò].*[aeiou][^aeiou]+[aeiou][^aeiou]+[aeiou]|k/g,
  typical: /ès$|[àèò][^aeiou]+i[ac]|ll/g,
};
const ITALIAN: Language = { letters: 'àèìòù é', odd: /[àèéìòù].|[ae][àèìòù]|[ou]ò|iè|[jkwxy]/g };
const GAELIC: Language = {
  letters: ' àèìòù',
  odd: /[àèìòù]$|[jkqvwxyz]|a[èìò]|iè|ò[aeo]/g,
  typical: /[bdfgm]h/g,
};
const BRETON_OR_WELSH: Language = {
  letters: 'ñù âêîôûïü',
  odd: /[^aeiou]ñ|ñ[sc][kz]|(?<!o)ù|[âêîôû].*[aeiouy]|[qx]/g,
  typical: /[ai]ñ$|où$/g,
};
const GERMAN: Language = { letters: 'äöüß é', typical: /sch|ß/g };
const DUTCH: Language = {
  letters: 'éëï èöüêô',
  odd: /(?<![aeiou])[ëï]|è(?:[aeiou]|$)|[aeiou]è/g,
  typical: /ië|ij/g,
};
const SWEDISH_OR_FINNISH: Language = { letters: 'åäöé üšž' };
const DANISH_OR_NORWEGIAN: Language = {
  letters: 'æøåé üöäóôò',
  odd: /[iou]ø|aø(?![ery])|[aiou]æ|eø(?![ry])|ø[aou]|æ[aiou]|[æø][^aeiouy]*[æø]$|[aeiou]ò|ò[aeiou]|z/g,
  typical: /ø[yr]|ær|sen$|gaard|sø$|[bhjkms]j[øæ]/g,
};
const ICELANDIC_OR_FAROESE: Language = {
  letters: 'áéíóúýþæöð ø',
  odd: /^ð|[^aeiouyáéíóúýæöørgf]ð|þ(?![aeiouyáéíóúýæörjv])|.þ[aeiuý]|[aeiou].*[^nþt]ý|oðl|[aeiouy]ý|[aiou][æø]|ai|ia|ðk[aiu]|[cqwz]/g,
  typical: /ð(?:ur|ir)|[rg]ð|[áíóúæö]ð|þ[óúoræö]|son$|dóttir$|vík|[^aeiou]ur$|nn$|ý[rðj]|[ai]ð$/g,
};
const ESTONIAN: Language = {
  letters: 'õäöü šž',
  odd: /õ$|[öü].*õ|[cfqwxyz]/g,
  typical: /õ[aeiouõ].|õ[^aeiou]{1,2}[aiu]|aa|ee|ii|uu|u[sd]$/g,
};
const ALBANIAN: Language = {
  letters: 'ëç',
  odd: /[aeo]ë|ë[aeiou]|w|[aiou]s$|ai|au|uo|(?:ien|yt)ë$/g,
  typical: /[dstx]h|gj|q(?!u)|ë[rs]$|rr|ll/g,
};

const CZECH: Language = {
  letters: 'áčéěířšůýžň ďťúó',
  odd: /(?<![bdfmnptv])ě|ě[aeiouáí]|^[ůý]|[aeiou][ůý]|[ůý][aeiou]|(?<![aeiouyáéěíúůý])[řň](?![aeiouáéíů])|[^aeiouyáéěíúůýrl][čď][^aeiouáéíůrlk]|řy|[qwx]/g,
  typical:
    /^kč$|ov[áa]$|[nkrlvh]ý$|[čšň]ek$|[áí][čřšž]|[čřšž][áíě]|[bdhkptv]ř[ei]..|[aeou]ř[aeiouík]|ice$|ík$|ák|ě[chjklnrtšž]|ův|^č[aeiou]/g,
};
const SLOVAK: Language = {
  letters: 'áčéíšúýžňľť ďóôäĺŕ',
  odd: /^ý|[aeiou][ýĺŕ]|[ýĺŕ][aeiou]|[ĺŕ]$|^[ĺŕ]|ľ[eiíy]|^ľ[^aouáú]|[^aeiouyáéíúýrl][čď][^aeiouáéírlk]|[^aeiouyáéíúý]ň(?![aeiouá])|[qwx]/g,
  typical: /ov[áa]$|[nkrlvh]ý$|[áí][čšž]|[čšž][áí]|ce$|ík$|ák|ľ[aouk]|^č[aeiou]/g,
};
const POLISH: Language = {
  letters: 'ąćęłńóśźż',
  odd: /^[ąęń]|[ńćśź][aeiouy]|[ąę][aeiouyln]|[aeouy][ąę]|[^aeiouyóąę]ń|[^aeiouyóąęśźr]ć|[qvx]/g,
  typical: /[sc]k[ia]$|[ąę][bcdgkpt]|ś[clmnw]|[crs]z|ów|w|ł[aoueyó]|[aeo]ł/g,
};
const HUNGARIAN: Language = {
  letters: 'áéíóöőúüű',
  odd: /[őű][aeou]|[aeiou][őű]|aa|ii|uu|us$|[qwx]/g,
  typical: /sz|cs|zs|[gnt]y|ő$|[eéöü].*[őű]|[őű].*[^aeiou][eéöü]|őr[^aeou]/g,
};
const SOUTH_SLAVIC: Language = {
  letters: 'čćšž đ',
  odd: /ć[^aeiou]|[^aeiourpš]ć|[^aeiourl]č[^aeiourlkn]|ai|[aiou]s$|[qwxy]/g,
  typical: /i[ćč]$|[čćđ][aeiou]|[aeo]č|čk|[ln]j/g,
};
const ROMANIAN: Language = {
  letters: 'ăâîşţ',
  odd: /ă[oe]|â$|^â|[^e]î[^n]|î$|ţ[^aeiouăâî]|^nş|[aiou]s$|[^h]ai$|[kqwy]/g,
  typical: /escu$|eanu$|şti|[şţ][aeiouăt]|[aeiou][şţ]$|ă[^aeiou]|ău|ăi|[cţ]ă$|u$/g,
};
const TURKISH: Language = {
  letters: 'çğıİöşü âîû',
  odd: /^ğ|ğ[^aeıiİoöuülrdmnbcsz]|iğ$|[^aeıiİoöuüâ]ğ|[aeiouı]ı|ı(?!oğ)[aeiou]|^[aeiou]İ|^[^aeıiİoöuüâîû]{2}|[qwx]/g,
  typical: /oğ|ğ[dl]|ağ|[aı].*ı|ı.*a|l[ıİ]|ğ[aıiru]|^[şç][aeiıİ]|[aeıiİuü][şç]$|ş[ıiİçkltm]|İ|ç[eiıü]|öz/g,
};
const LITHUANIAN: Language = {
  letters: 'čėšūžįų ąę',
  odd: /[aeouy]ė|ė[aeiou]|č[^aeiėyū]|č$|[ąę][aeiou]|[qwx]/g,
  typical: /(?:ien|ait|[yūu]t)ė$|[aiouyė]s$|či[aou]|ai|šk|ūn|ėn|ų$|^į/g,
};
const LATVIAN: Language = {
  letters: 'āēīšņļ čģķūž',
  odd: /[aeou][āēīū]|kk|[āēīū][aeou]|[^aeiouāēīūrlļzšk]ņ[^aeiouāēīū]|[ķģ](?![aeiuēīāū])|[qwxy]/g,
  typical: /ņ[ša]$|[^aeo]s$|[āēī][^aeiou]+[ae]$|[āē].*[jkz]|[jkz].*[āēī]/g,
};

export interface LatinEncoding {
  name: string;
  /** How much better than Windows-1252 it must read. */
  handicap: number;
  languages: readonly Language[];
}

const CENTRAL = [CZECH, SLOVAK, POLISH, HUNGARIAN, SOUTH_SLAVIC, ROMANIAN];

export const LATIN_ENCODINGS: readonly LatinEncoding[] = [
  {
    name: 'windows-1252',
    handicap: 0,
    languages: [
      FRENCH,
      PORTUGUESE,
      SPANISH,
      CATALAN,
      ITALIAN,
      GAELIC,
      BRETON_OR_WELSH,
      GERMAN,
      DUTCH,
      SWEDISH_OR_FINNISH,
      DANISH_OR_NORWEGIAN,
      ICELANDIC_OR_FAROESE,
      ESTONIAN,
      ALBANIAN,
    ],
  },
  { name: 'windows-1250', handicap: 2.5, languages: CENTRAL },
  { name: 'iso-8859-2', handicap: 3, languages: CENTRAL },
  { name: 'windows-1254', handicap: 2.5, languages: [TURKISH] },
  { name: 'windows-1257', handicap: 3, languages: [LITHUANIAN, LATVIAN, ESTONIAN] },
];

export const ALL_LANGUAGES = /* @__PURE__ */ [
  ...new Set(LATIN_ENCODINGS.flatMap(({ languages }) => languages)),
];
