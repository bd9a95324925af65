import { describe, expect, test } from 'vitest';
import { adviceOf, gridCases, readTable } from '../../../test/grid-cases.js';

const SKIPPED = 'TITLE_SKIPPED';
const spent = 'Booked,Shop,Sum\n03/02/2025,Kiosk,-2.10\n04/02/2025,Garage,-61.00\n07/02/2025,Refund,15.00\n';
const SPENT: [string, number] = ['Booked|Shop|Sum', 3];
const many = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');

const preambles: Parameters<typeof gridCases>[0] = {
  'dozens of titles': [many(70, (at) => `Remark number ${at}`) + spent, SPENT, SKIPPED],
  'dozens of padded pairs': [
    many(60, (at) => `Setting ${at} of the logger,${at}.5,`) + spent,
    SPENT,
    SKIPPED,
  ],
  'dozens of pairs and a blank row': [
    `${many(60, (at) => `Key ${at},${at % 2 ? at : 'on'}`)}\n${spent}`,
    SPENT,
    SKIPPED,
  ],
  'pairs of text': [`Holder,Mo Farrow\nBranch,Ely\n${spent}`, SPENT, SKIPPED],
  'one pair': [`Card,4417\n${spent}`, SPENT, SKIPPED],
  'pairs with colons and balances': [
    `"Name:","Saver"\n"Balance:","£10.00"\n"Available:","£10.00"\n\n${spent}`,
    SPENT,
    SKIPPED,
  ],
  'a summary with a gap': [
    `What,,Summary\nStart,,"1,000.00"\nIn,,"15.00"\nOut,,"-63.10"\nEnd,,"951.90"\n\n${spent}`,
    SPENT,
    SKIPPED,
  ],
  balances: [`Account,Saver\nOpening,10.00\nClosing,20.00\n\n${spent}`, SPENT, SKIPPED],
  'one row that is wider than the table': [
    `0042,01/02/2025,28/02/2025,3,951.90 EUR\n\n${spent}`,
    SPENT,
    SKIPPED,
  ],
  'titles between pairs': [`My bank\n\nIBAN,XX00 1234\nOwner,Mo\n\nBookings\n${spent}`, SPENT, SKIPPED],
  'a title in the middle cell': [`,February,\n${spent}`, SPENT, SKIPPED],
  'a title in the last cell': [`,,Printed on Monday\n,,\n${spent}`, SPENT, SKIPPED],
  'a title with a comma': [`Spending, February\n${spent}`, SPENT, SKIPPED],
  'a title with as many commas as the header': [`Spending, Mo Farrow, February\n${spent}`, SPENT, SKIPPED],
  'a title with a comma above text': [
    'Staff, by site\nname,site,role\nMo,Ely,cook\nJo,Rye,chef\n',
    ['name|site|role', 2],
    SKIPPED,
  ],
  'a title above two columns': ['Tides\nhour,metres\n1,0.4\n2,0.9\n', ['hour|metres', 2], SKIPPED],
  'a title above two columns of text': [
    'Who works where\nname,site\nMo,Ely\nJo,Rye\n',
    ['name|site', 2],
    SKIPPED,
  ],
  'a title above two columns with semicolons': [
    'Tides\nhour;metres\n1;0,4\n2;0,9\n',
    ['hour|metres', 2],
    SKIPPED,
  ],
  'a padded title above two columns': ['Tides,\nhour,metres\n1,0.4\n2,0.9\n', ['hour|metres', 2], SKIPPED],
  'a title in the second of two columns': [
    ',Tides at Rye\nhour,metres\n1,0.4\n2,0.9\n',
    ['hour|metres', 2],
    SKIPPED,
  ],
  'a title with a comma above two columns': [
    'Tides, Rye\nhour,metres\n1,0.4\n2,0.9\n',
    ['hour|metres', 2],
    SKIPPED,
  ],
  'pairs above two columns': [
    'Model,TX2\nSerial,881\nProbe,left\n\nsecond,volt\n0.0,1.2\n0.1,1.3\n',
    ['second|volt', 2],
    SKIPPED,
  ],
  'pairs above two columns of labels': [
    'Station,Rye\nUnit,mm\n\nmonth,rain\nMay,40\nJune,31\n',
    ['month|rain', 2],
    SKIPPED,
  ],
  'a pair above one dated row': ['Shop,Ely\n\nday,sold\n2025-02-03,5\n', ['day|sold', 1], SKIPPED],
  'pairs above text': [
    'Export,Staff\nBy,Mo\n\nname,site,role\nMo,Ely,cook\n',
    ['name|site|role', 1],
    SKIPPED,
  ],
  'pairs above a header alone': ['Export,Staff\nBy,Mo\n\nname,site,role\n', ['name|site|role', 0], SKIPPED],
  'titles with commas above a few semicolons': [
    `${many(9, (at) => `Part ${at}, as agreed, is below`)}\nTag;Betrag\n1.2.2025;3,50\n2.2.2025;4,00\n`,
    ['Tag|Betrag', 2],
    SKIPPED,
  ],
  'a pair of several lines': [`Title,Sales\nNotes,"One.\nTwo."\n\n${spent}`, SPENT, SKIPPED],
  'a title with a broken quote': [`"Best" shops\n\n${spent}`, SPENT, SKIPPED],
  'a German bank': [
    '"Konto:";"XX12 / Giro";\n\n"Von:";"01.02.2025";\n"Stand:";"1.200,50 EUR";\n\n"Tag";"Text";"Betrag (EUR)";\n"03.02.2025";"Kiosk";"-2,10";\n',
    ['Tag|Text|Betrag (EUR)', 1],
    SKIPPED,
  ],
  'a German bank with a pair of three cells': [
    'Umsätze;Erstellt: 01.03.2025\n\nIBAN;XX12\nKunde;Mo\nSaldo;1.200,50;EUR\n\nAlle Angaben, auch diese, ohne Gewähr.\n\nTag;Text;Art;Betrag\n03.02.2025;Kiosk;Karte;-2,10\n',
    ['Tag|Text|Art|Betrag', 1],
    SKIPPED,
  ],
  'indicators by year': [
    '"Origin","Survey",\r\n\r\n"As of","2025-03-01",\r\n\r\n"Area","Id","1990","1991",\r\n"North","N","","4.5",\r\n"South","S","3.1","3.3",\r\n',
    ['Area|Id|1990|1991', 2],
    SKIPPED,
  ],
  'comments that fit the table': ['# by,Mo\nhour,metres\n1,0.4\n2,0.9\n', ['hour|metres', 2], SKIPPED],
  'comments above a header with a hash': [
    '# Tides\n# hour,metres\n1,0.4\n2,0.9\n',
    ['# hour|metres', 2],
    SKIPPED,
  ],
  'a comment above one column': ['#counted on Monday\nbirds\n4\n7\n', 'birds\n4\n7', SKIPPED],
  'double spacing': [`Spending\n${spent}`.replaceAll('\n', '\n\n'), SPENT, SKIPPED],
};

describe('a preamble is skipped', () => {
  gridCases(preambles);
  gridCases({
    'a title above no header': [
      `Card 4417\n\n${spent.slice(16)}`,
      ['column_1|column_2|column_3', 3],
      `${SKIPPED} NO_HEADER`,
    ],
    'pairs above no header': [
      `Card,Gold\nNumber,4417\n\n${spent.slice(16)}`,
      ['column_1|column_2|column_3', 3],
      `${SKIPPED} NO_HEADER`,
    ],
    'a title above a header of two rows': [
      'Harvest\n\n,2023,,2024,\nfarm,oats,rye,oats,rye\nA,1,2,3,4\nB,5,6,7,8\n',
      ['farm|2023 oats|2023 rye|2024 oats|2024 rye', 2],
      SKIPPED,
      { headerRows: 2 },
    ],
  });

  test.each(Object.entries(preambles))('the advice gives the same table in silence: %s', (_, [text]) => {
    const guessed = readTable(text);
    const advice = adviceOf(guessed, SKIPPED);
    expect(guessed.detected).toMatchObject(advice);
    expect(readTable(text, advice)).toMatchObject({ lines: guessed.lines, warnings: [] });
  });
});

describe('a table that only looks so is left alone', () => {
  gridCases({
    'sparse first rows': ['name,site,age\nMo,,\nJo,Rye,\nAl,Ely,31\nVi,Ely,40\n', ['name|site|age', 4]],
    'sparse first rows of text': [
      'name,site,role\nMo,,\n,,\nJo,,\nAl,Ely,cook\nVi,Ely,chef\n',
      ['name|site|role', 4],
    ],
    'an unnamed column of labels': [',mean\nwidth,1.5\nheight,2.5\n', ['column_1|mean', 2]],
    'an unnamed index above text': [',name\n0,Mo\n1,Jo\n', ['column_1|name', 2]],
    'an unnamed last column': ['name,site,\nMo,Ely,new\nJo,Rye,old\n', ['name|site|column_3', 2]],
    'a header with spaces after its commas': ['name, age\nMo,31\nJo,40\n', ['name|age', 2]],
    'spaces after all commas': ['name, site\nMo, Ely\nJo, Rye\n', ['name|site', 2]],
    'a header with a hash above numbers': ['#birds\n4\n7\n', '#birds\n4\n7'],
    'a header with a hash and spaces': ['# x, y\n1.5,2\n2.5,3\n', ['# x|y', 2]],
    'settings in groups': ['key,value\nhost,rye\n\nmode,fast\nport,80\nuser,mo\n', ['key|value', 4]],
    'a blank row below the header': ['name,age\n\nMo,31\nJo,40\n', ['name|age', 2]],
    'text in groups': ['name,site\nMo,Ely\n\nJo,Rye\nAl,Rye\n', ['name|site', 3]],
  });
});
