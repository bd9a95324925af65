import { describe, expect, test } from 'vitest';
import { adviceOf, gridCases, readTable } from '../../../test/grid-cases.js';
import { collect } from '../../../test/outcome.js';
import { convertSource, inspectSource } from '../../index.js';

const stock = 'item,left,price\npot,3,9.50\npan,1,12.00\n';
const STOCK: [string, number] = ['item|left|price', 2];
const staff = 'name,site\nMo,Ely\nJo,Rye\n';
const days = 'day,sold\n2025-02-03,5\n2025-02-04,6\n';
/** More rows than are looked at closely. */
const long = `item,left,price\n${'pot,3,9.50\n'.repeat(300)}`;
const NOTES = 'FOOTER_SKIPPED';

describe('notes below the table are skipped', () => {
  test.each([
    [stock, '\nPrices include tax.\n'],
    [stock, ',,\nSource: the till,,\n,,\nAsk Mo,,\n'],
    [stock, '\nNotes\n1. Counted by hand on a Monday.\n'],
    [stock, '\n* estimated\n\n\n'],
    [stock, '\nCounted by hand, so it may be wrong\n'],
    [stock, '\n,Printed 3 February,\n'],
    [stock, '"","",""\n"© The shop","",""\n'],
    [stock, '\n"Best" guess of the staff on the day.\n'],
    [stock, '# end of export\n'],
    [stock, '\nSpecial values:\n:,not known\n'],
    [stock, '\n以上の数値は概算です。\n'],
    [staff, '\n(2 rows affected)\n'],
    [staff, '\nhttps://example.org/staff,\n'],
    [days, '\nProvisional\n'],
    [`${stock}\nTotal,4,21.50\n`, '\nPrices include tax.\n'],
    [`${stock}\nlid,,\n`, '\nPrices include tax.\n'],
    [long, '\nPrices include tax.\n'],
  ])('%#: %j', (table, notes) => {
    const read = readTable(table + notes);
    expect([read.lines, read.warnings.map(({ code }) => code)]).toEqual([readTable(table).lines, [NOTES]]);
    expect(readTable(table + notes, adviceOf(read, NOTES))).toMatchObject({
      lines: read.lines,
      warnings: [],
    });
  });

  gridCases({
    'a totals row stays': [`${days}\nTotal,11\n`, ['day|sold', 3]],
    'a total alone stays': [`${stock},,\n,,21.50\n`, [STOCK[0], 3]],
    'a sparse row stays': [`${stock},,\nfish slice,,\n`, [STOCK[0], 3]],
    'a sentence among sentences stays': [
      'task,hours\nPaint the old shed.,3\n,\nMend the front gate.,\n',
      ['task|hours', 2],
    ],
    'a heading between groups stays': [
      `${stock},,\nThings that we no longer sell.,,\nlid,0,2.00\n`,
      [STOCK[0], 4],
    ],
    'a last colour stays': ['colour,name\n#fff,white\n#000,\n', ['colour|name', 2]],
    'a note with no blank row above it is in doubt': [
      `${long}Source: the till,,\n`,
      [STOCK[0], 301],
      'FOOTER_DOUBTFUL',
    ],
    'too many notes to hold back are in doubt': [
      `${stock},,\n${'See the other sheet.,,\n'.repeat(120)}`,
      [STOCK[0], 122],
      'FOOTER_DOUBTFUL',
    ],
    'footerRows drops a totals row': [`${long}Total,900,1\n\n`, [STOCK[0], 300], '', { footerRows: 1 }],
    'footerRows counts blank rows': [`${stock}a,1,1\n\nb,2,2\n`, STOCK, '', { footerRows: 3 }],
    'footerRows: 0 keeps all': [
      `${days}${days}\nday,left\n1,2\n\nAsk Mo about it.,\n`,
      ['day|sold', 8],
      '',
      { footerRows: 0 },
    ],
  });
});

describe('another table', () => {
  test.each([
    [days, '\n', 'day,left\n2025-02-03,1\n'],
    [days, '\n# Stock\n# ----\n', stock],
    [days, '# Stock\n', stock],
    [days, ',\nStock,\n,\n', stock],
    [days, '\nBy hand, on Monday\nShop:,Ely\n\n', stock],
    [days, '\n', staff],
    [days, '\n', 'kind,count\n'],
    [stock, '\n', days],
    [stock, ',,\n', 'day,sold,\n2025-02-03,5,\n'],
    [stock, '', 'item,left,price,tax\nlid,1,2.00,0.40\n'],
    [staff, '\n', 'pet,kind\nRex,Dog\nTom,Cat\n'],
    [staff, '\n', 'Car,Plate,Seats\nVan,AB 12 C,two\n'],
    ['Area,Users\nNorth,5\nSouth,6\n', '\n', 'Town,Visits\nEly,3\nRye,4\n'],
    ['area,1990,1991\nNorth,4,5\nSouth,6,7\n', '\n', 'town,2000,2001\nEly,3,4\nRye,4,5\n'],
    [long, '\n', days],
  ])('%#', (first, between, second) => {
    const text = first + between + second;
    const read = readTable(text);
    const line = (first + between).split('\n').length;
    expect(read).toMatchObject({ lines: readTable(first).lines, warnings: [{ code: 'MORE_TABLES', line }] });
    expect(readTable(text, { table: 1 })).toMatchObject({ lines: read.lines, warnings: [] });
    expect(readTable(text, adviceOf(read, 'MORE_TABLES'))).toMatchObject({
      lines: readTable(second).lines,
      warnings: [],
    });
  });

  gridCases({
    'groups of rows': [`${stock}\nlid,4,2.00\n\n\ncup,,\nmug,2,3.00\n`, [STOCK[0], 5]],
    'a comment among ragged rows': [
      'a,b,c\nk,l\nm,n,o\n# more rows\np,q\nr,s\nt,u\n',
      ['a|b|c', 6],
      'SHORT_ROW',
    ],
    'a comment above the last group': [
      `${staff}\n# The night shift\nAl,Ely\nVi,Deal\n`,
      ['name|site', 5],
      'SHORT_ROW',
    ],
    'groups of text': [`${staff}\nAl,Ely\nVi,Deal\n`, ['name|site', 4]],
    'a group that starts with a missing value': [
      'Name,Score\nMo,4\nJo,5\n\nAl,absent\nVi,6\n',
      ['Name|Score', 4],
    ],
    'the totals of the first table stay': [`${days}\nTotal,11\n\n${stock}`, ['day|sold', 3], 'MORE_TABLES'],
    'the third': [`${days}\n${stock}\n${staff}`, ['name|site', 2], '', { table: 3 }],
    'a fault in another table is none': [`${days}\n${stock}"a"b,1,2,3\n`, ['day|sold', 2], '', { table: 1 }],
  });

  test('one that is not there is refused', () => {
    expect(readTable(`${days}\n${stock}`, { table: 3 }).error).toMatchObject({
      code: 'TABLE_NOT_FOUND',
      reason: expect.stringContaining('only 2'),
    });
  });

  test('inspectSource reports what was found, and counts the tables', async () => {
    const summary = await inspectSource(`Shop\n\n${days}\n${stock}\n${staff}`, {
      from: 'csv',
      onWarning() {},
    });
    expect(summary).toMatchObject({ skipRows: 2, tableCount: 3, count: 2 });
  });
});

describe('the header again', () => {
  gridCases({
    'joined files': [stock + stock, [STOCK[0], 4], 'HEADER_AGAIN'],
    'joined files with byte-order marks': [`\ufeff${long}\ufeff${stock}`, [STOCK[0], 302], 'HEADER_AGAIN'],
    'joined files of text': [staff + staff, ['name|site', 4], 'HEADER_AGAIN'],
    'joined files with titles': [`Stock\n\n${stock}`.repeat(2), [STOCK[0], 4], 'TITLE_SKIPPED HEADER_AGAIN'],
    'joined files with pairs': [
      `Shop,Ely\nTill,2\n\n${stock}`.repeat(2),
      [STOCK[0], 4],
      'TITLE_SKIPPED HEADER_AGAIN',
    ],
    'one column': ['name\nMo\nname\n', 'name\nMo\nname'],
  });
});

describe('rows of another length', () => {
  gridCases({
    'one cell more in most rows': [
      'a,b\n1,2\n3,4,p\n5,6,q\n7,8,r\n',
      'a|b|column_3\n1|2|\n3|4|p\n5|6|q\n7|8|r',
      'EXTRA_CELLS',
    ],
    'row names without a header': [
      '"x","y"\n"1",5,6\n"2",7,8\n"3",9,1\n',
      ['x|y|column_3', 3],
      'EXTRA_CELLS',
    ],
    'one cell more of text': ['a,b\nk,l,m\nn,o,p\nq,r,s\n', ['a|b|column_3', 3], 'EXTRA_CELLS'],
    'a last cell of white space': ['"a";"b"\n"1";"2";"\n"\n', 'a|b|column_3\n1|2|\n', 'EXTRA_CELLS'],
    'extraCells keeps any number': [
      `${long}a,1,2,p,q\n`,
      ['item|left|price|column_4|column_5', 301],
      'EXTRA_CELLS',
      { extraCells: 'keep' },
    ],
    'every row ends in a delimiter': ['a,b\n1,2,\n3,4,\n', 'a|b\n1|2\n3|4'],
    'a blank row in one column': ['n\n4\n\n7\n', 'n\n4\n7', 'BLANK_ROW_SKIPPED'],
    'blank rows below one column': ['n\n4\n7\n\n\n', 'n\n4\n7'],
  });

  test('a column that the first row lacks is in the output table too', async () => {
    const output = convertSource('a,b\n1,2\n3,4,p\n5,6,q\n7,8,r\n', {
      from: 'csv',
      to: 'csv',
      onWarning() {},
    });
    expect((await collect(output)).join('')).toBe('a,b,column_3\n1,2,\n3,4,p\n5,6,q\n7,8,r\n');
  });

  test.each([
    ['a,b,c\n1,x,y,\n2,x,\n3,x,\n', 2],
    ['a,b,c\n1,x,\n2,x,y,\n', 3],
    ['a,b,\n1,x,\n2,x,y,\n3,x,\n', 3],
    [`${long}big, pot,3,\n`, 302],
  ])('shifted row %# is named', (text, line) => {
    expect(readTable(text).warnings).toMatchObject([{ code: 'ROW_SHIFTED', line }]);
  });

  test.each<[string, object?]>([
    ['a,b\n1,2,p\n3,4,q\n'],
    [`${long}a,1,2,p\n`],
    ['a,b\n1,2,p\n3,4,q\n5,6,r\n', { extraCells: 'error' }],
  ])('long row %# is refused', (text, options) => {
    expect(readTable(text, options).error).toMatchObject({
      code: 'LONG_ROW',
      reason: expect.stringContaining('extraCells'),
    });
  });
});
