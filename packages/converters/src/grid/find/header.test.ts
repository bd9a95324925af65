import { describe, expect, test } from 'vitest';
import { adviceOf, gridCases, readTable } from '../../../test/grid-cases.js';

const numbered = (count: number) => Array.from({ length: count }, (_, at) => `column_${at + 1}`).join('|');
const DOUBTFUL = 'HEADER_DOUBTFUL';

describe('a first row that is like those below is data', () => {
  test.each([
    '"03/02/2025","-2.10","*","","KIOSK"\n"04/02/2025","-61.00","*","","GARAGE"\n',
    '03.02.2025;Kiosk;-2,10\n04.02.2025;Garage;-61,00\n',
    '3 Feb 2025,Kiosk,2.10,\n4 Feb 2025,Refund,,15.00\n5 Feb 2025,Garage,61.00,\n',
    'Kiosk,$2.10\nGarage,$61.00\n',
    'Kiosk,"2,10 €"\nGarage,"61,00 €"\n',
    '5.1,3.5,1.4,0.2,iris\n4.9,3.0,1.4,0.2,iris\n',
    '399.19,474.37\n401.12,473.73\n',
    '0,0\n0.01,0\n0.02,0.008\n',
    '1.5e-3\t2.0e-3\t1.1e-3\n1.6e-3\t2.2e-3\t1.0e-3\n',
    '2025-02-03T10:00:00Z,start\n2025-02-03T10:05:00Z,stop\n',
    '09:15,open\n17:30,close\n',
    '1,Mo,Ely\n2,Jo,Rye\n3,Al,Ely\n',
    'Mo,31\nJo,40\nAl,28\n',
    '2019,4.5\n2020,4.7\n',
    'Mo,2025-02-03,2025-02-05\nJo,2025-02-04,2025-02-09\n',
    '2025-02-03,n/a,2.10\n2025-02-04,7,3.10\n',
    '2.5\n3.1\n2.8\n',
  ])('%j', (text) => {
    const read = readTable(text);
    expect(read.warnings).toMatchObject([{ code: 'NO_HEADER', line: 1 }]);
    expect(read.value).toHaveLength(text.split('\n').length - 1);
    expect(read.detected.header).toBe(false);
    expect(readTable(text, adviceOf(read, 'NO_HEADER'))).toMatchObject({ lines: read.lines, warnings: [] });
  });
});

describe('a header that only looks so is left alone', () => {
  test.each([
    'area,1990,1991\nNorth,4,5\nSouth,2001,1995\n',
    'area,2024,2023,2022\nNorth,4.5,5.5,6.5\n',
    'area,2024\nNorth,4\nSouth,7\n',
    '1990,1991,1992\n4,5,6\n7,8,9\n',
    'dose,0.25,0.5,1.0\nA,0.11,0.23,0.31\nB,0.12,0.25,0.38\n',
    'depth,10,20\n1,0.5,0.7\n2,0.6,0.8\n',
    'id,401.2,402.7,403.9,405.4\nA,0.51,0.42,0.47,0.33\nB,0.61,0.52,0.57,0.43\n',
    'size,25%,50%,75%\nS,1.5,2.5,3.5\n',
    'pupil,1,2,3,total\nMo,4,5,3,12\nJo,2,2,2,6\n',
    ',0,1\n0,0.5,0.7\n1,0.2,0.1\n',
    ',0\nwidth,3\nheight,4\n',
    '0,1,2\n7,8,9\n1,5,2\n',
    'area,2025-01-31,2025-02-28\nNorth,4.5,5\nSouth,3,2\n',
    'area,Jan-25,Feb-25\nNorth,4,5\n',
    'room,09:00,10:00\nHall,Mo,Jo\nLab,Al,Vi\n',
    'runner,100m,200m\nMo,11.2,23.9\nJo,11.9,24.5\n',
    'Mo,Ely\nJo,Rye\n',
    '"1.5","0.5"\n2.5,3.5\n4.5,1.5\n',
    'name,score\nMo,absent\nJo,5\nAl,6\n',
    'name,low,high\nMo,n/a,n/a\nJo,5,6\nAl,6,7\n',
    'code,name\nA1,Pot\nB2,Pan\n100,Lid\n200,Cup\n300,Mug\n',
  ])('%j', (text) => {
    const read = readTable(text);
    expect([read.value.length, read.warnings]).toEqual([text.split('\n').length - 2, []]);
  });
});

describe('a doubt leaves the first row as the header, and says what to try', () => {
  test.each<[string, object]>([
    ['2025-02-03,Kiosk,-2.10\n', { header: false }],
    ['Mo,34,171\nJo,28,183\n', { header: false }],
    ['1,2,3\n4,5,6\n', { header: false }],
    ['time,heat,flow\ns,°C,l/min\n0,20.5,1\n1,20.7,1\n', { headerRows: 2 }],
    ['name,height\n,cm\nMo,171\nJo,183\n', { headerRows: 2 }],
    ['item,price\n,$\npot,9.50\npan,12.00\n', { headerRows: 2 }],
    ['farm,oats,,rye,\n,low,high,low,high\n,t,t,t,t\nA,1,2,3,4\n', { headerRows: 3 }],
    ['left,,right,\nx,y,x,y\n1.5,2,3,4\n2.5,3,4,5\n', { headerRows: 2 }],
    [',Harvest,,Price\nfarm,2023,2024,2025\nA,1,2,3\nB,4,5,6\n', { headerRows: 2 }],
    ['Model,TX2\nSerial,881\nProbe,left\nsecond,volt\n0.0,1.2\n0.1,1.3\n0.2,1.1\n', { skipRows: 3 }],
    [
      '"Title","Output"\n"Id","AB12"\n"Unit","m"\n"Notes",\n"1990","12"\n"1991","14"\n"1991 Q1","3"\n',
      { skipRows: 4 },
    ],
  ])('%j', (text, advice) => {
    const read = readTable(text);
    expect(read.warnings.filter(({ code }) => code !== 'REPEATED_HEADER')).toMatchObject([
      { code: DOUBTFUL, line: 1 },
    ]);
    expect(read.value).toHaveLength(text.split('\n').length - 2);
    expect(adviceOf(read, DOUBTFUL)).toEqual(advice);
  });
});

describe('settings', () => {
  gridCases({
    'header: false keeps titles, notes and tables': [
      'Tides\n\na,b\n1,2\n\nc,d\n',
      `${numbered(2)}\nTides|\na|b\n1|2\nc|d`,
      'SHORT_ROW',
      { header: false },
    ],
    'header: true': ['1.5,0.5\n2.5,3.5\n', '1.5|0.5\n2.5|3.5', '', { header: true }],
    'header: true with columns renames': [
      'Tides\n\na,b\n1,2\n',
      'x|y\n1|2',
      'TITLE_SKIPPED',
      { header: true, columns: ['x', 'y'] },
    ],
    'upper cells repeat to the right, within their group': [
      'farm,oats,,,rye,\n,low,,high,,\n,t,%,t,t,%\nA,1,2,3,4,5\n',
      ['farm|oats low t|oats low %|oats high t|rye t|rye %', 1],
      '',
      { headerRows: 3 },
    ],
    'an upper row that looks like a title': [
      ',oats,\nfarm,low,high\nA,1.5,2.5\nB,3.5,1.5\n',
      ['farm|oats low|oats high', 2],
      '',
      { headerRows: 2 },
    ],
    'padding gets no name from the left': ['a,b,,\nx,y,,\n1,2,,\n', 'a x|b y\n1|2', '', { headerRows: 2 }],
    'a header of two rows again': [
      'a,b\nm,s\n1,2\na,b\nm,s\n3,4\n',
      'a m|b s\n1|2\n3|4',
      'HEADER_AGAIN',
      { headerRows: 2 },
    ],
  });

  test.each<any>([
    { header: 'no' },
    { headerRows: 0 },
    { footerRows: -1 },
    { table: 0 },
    { extraCells: true },
    { headerRows: 2, header: false },
    { table: 2, footerRows: 0 },
    { table: 2, columns: ['a'] },
  ])('%j is refused', (options) => {
    const reason = expect.stringContaining(`\`${Object.keys(options)[0]}\``);
    expect(readTable('a\n1\n', options).error).toMatchObject({ code: 'BAD_OPTION', reason });
  });
});
