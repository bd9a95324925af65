import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { csvToJson } from '../index.js';

/** Rows of a name and a town, for each language and code page. */
const CENTRAL_TURKISH_AND_BALTIC = {
  'Czech 1250':
    'Přemysl Kučera,Děčín|Zdeňka Růžičková,Brno|Tomáš Beneš,Kroměříž|Lucie Horáková,Příbram|Vojtěch Sedláček,Zlín|Ondřej Němec,Cheb',
  'Slovak 1250':
    'Ľubomír Kováč,Žilina|Mária Baláž,Trenčín|Ján Hudák,Piešťany|Soňa Lukáčová,Nitra|Matúš Oravec,Šaľa|Eva Tóthová,Lučenec',
  'Polish 1250':
    'Michał Woźniak,Poznań|Anna Dąbrowska,Kraków|Paweł Zając,Toruń|Ewa Wiśniewska,Opole|Jan Król,Białystok|Żaneta Bąk,Gdańsk',
  'Hungarian 1250':
    'Szűcs Gábor,Pécs|Erdős Éva,Sopron|Nagy Gergő,Győr|Tóth Enikő,Eger|Kovács Ödön,Gödöllő|Fűzi Réka,Hódmezővásárhely',
  'Croatian 1250':
    'Ivana Jurić,Šibenik|Đuro Horvat,Čakovec|Željko Babić,Split|Ana Kovačević,Poreč|Marko Novak,Đakovo|Saša Perić,Varaždin',
  'Romanian 1250':
    'Ştefan Popescu,Braşov|Mădălina Rusu,Galaţi|Ionuţ Dobre,Bacău|Ana Tănase,Iaşi|Răzvan Pop,Timişoara|Cătălin Niţă,Brăila',
  'Turkish 1254':
    'Ayşe Yıldız,İzmir|Oğuz Çelik,Muğla|Barış Kaya,Eskişehir|Gül Doğan,Aydın|İsmet Şahin,Bursa|Ömer Kılıç,Elazığ',
  'Lithuanian 1257':
    'Rūta Petrauskienė,Šiauliai|Žilvinas Butkus,Panevėžys|Eglė Urbonaitė,Kaunas|Kęstutis Stankevičius,Alytus|Aušra Žukauskė,Telšiai|Šarūnas Vaitkus,Plungė',
  'Latvian 1257':
    'Jānis Bērziņš,Rīga|Līga Kalniņa,Cēsis|Mārtiņš Ozols,Liepāja|Inese Kļaviņa,Ogre|Pēteris Krūmiņš,Jūrmala|Ģirts Liepa,Ķekava',
};
const WESTERN = {
  'French 1252':
    'Hélène Lefèvre,Nîmes|François Noël,Besançon|Anaïs Maître,Sète|Benoît Lœb,Châlons|Jérôme Août,Angoulême|Lætitia Roy,Alès',
  'Spanish 1252':
    'Iñaki Muñoz,Logroño|Mª José Ibáñez,Cádiz|Raúl Agüero,León|Begoña Díaz,A Coruña|Ángel Peña,Jaén|Sofía Ruiz,¿Ávila?',
  'Portuguese 1252':
    'João Simões,Covilhã|Tânia Araújo,Maceió|Conceição Sá,Guimarães|Antônio Luís,Tupã|Inês Brandão,Évora|Cauã Melo,Goiânia',
  'Italian and Catalan 1252':
    'Niccolò Foà,Forlì|Mosè Calò,Cefalù|Mercè Puig,València|Òscar Vilà,Gràcia|Noè Rossi,Cantù|Lluís Català,Vallès',
  'German and Dutch 1252':
    'Jürgen Weiß,Gießen|Zoë Bäcker,Köln|Daniël Smit,België|Özlem Groß,Zürich|René Maaß,Fürth|Loïs Kok,Curaçao',
  'Nordic 1252':
    'Søren Kjær,Køge|Åse Bøe,Tromsø|Päivi Mäki,Hämeenlinna|Håkan Öberg,Växjö|Bjørn Sæther,Værøy|Jørn Høeg,Ærø',
  'Icelandic 1252':
    'Þóra Guðnadóttir,Ísafjörður|Sigurður Ægisson,Garðabær|Hafþór Týsson,Höfn|Davíð Eiðsson,Búðardalur|Ýr Þrastar,Mývatn|Auður Lind,Þingvellir',
  'Estonian and Albanian 1252':
    'Tõnu Kõiv,Põlva|Ülle Rõõmus,Võru|Jüri Mõttus,Jõhvi|Gëzim Çela,Durrës|Blertë Hoxha,Korçë|Agron Leka,Shkodër',
  'signs 1252':
    '£5,£7.50|12 m³,4 m²|Nº 7,1ª planta|½ cup,¾ in|Ø 12 mm,5 µm|20 °C,±1|Acme™,“new”|O’Neil,3×4|£,¥|n.º 3,Sr.ª|¼lb,Price(£)|x¹,§ 3',
};

/** Whether each table of `size` successive rows is read right, as it is and in capitals. */
function verdicts(title: string, list: string, size: number) {
  const rows = list.split('|');
  const tables = rows.map((_, at) => `a,b\n${[...rows, ...rows].slice(at, at + size).join('\n')}\n`);
  const capitals = tables.map((text) => text.toLocaleUpperCase(title.startsWith('Turkish') ? 'tr' : 'en'));
  return [...tables, ...(title.startsWith('signs') ? [] : capitals)].map((text) => {
    const read = csvToJson(iconv.encode(text, `cp${title.slice(-4)}`), { onWarning() {} });
    return { text, isRight: JSON.stringify(read) === JSON.stringify(csvToJson(text, { onWarning() {} })) };
  });
}

const wrong = (all) => all.filter(({ isRight }) => !isRight).map(({ text }) => text);

test.each(Object.entries(CENTRAL_TURKISH_AND_BALTIC))('%s is known from three rows', (title, list) => {
  expect(wrong([3, 6].flatMap((size) => verdicts(title, list, size)))).toEqual([]);
});

test('nine in ten are known from one row', () => {
  const all = Object.entries(CENTRAL_TURKISH_AND_BALTIC).flatMap(([title, list]) => verdicts(title, list, 1));
  expect(wrong(all).length / all.length).toBeLessThanOrEqual(0.1);
});

test.each(Object.entries(WESTERN))('%s stays Western', (title, list) => {
  expect(wrong([1, 2, 6].flatMap((size) => verdicts(title, list, size)))).toEqual([]);
});

test('a table of all Western languages stays Western', () => {
  expect(wrong(verdicts('signs 1252', Object.values(WESTERN).join('|'), 20))).toEqual([]);
});
