import { describe, expect, test } from 'vitest';
import { codesOf, outcomeOf } from '../../../test/outcome.js';
import { csvToJson, type CsvReadOptions } from '../../index.js';

const read = (text: string, options: CsvReadOptions = {}) =>
  outcomeOf((watched) => csvToJson(text, { ...options, ...watched }));

const clean = 'sku,item,qty\nA1,Kettle,3\nB2,Crêpe pan,12\n';
const rows = [
  { sku: 'A1', item: 'Kettle', qty: '3' },
  { sku: 'B2', item: 'Crêpe pan', qty: '12' },
];

describe.each([',', ';', '\t', '|'])('with %j between cells', (delimiter) => {
  const spelled = (text: string) => text.replaceAll(',', delimiter).replaceAll('<comma>', ',');

  test.each(
    Object.entries({
      nothing: clean,
      'a byte-order mark': `\ufeff${clean}`,
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      'doubled returns': clean.replaceAll('\n', '\r\r\n'),
      'no last line end': clean.trimEnd(),
      'a sep line': `sep=,\r\n${clean}`,
      'padded cells': clean.replaceAll(',', ' , ').replaceAll('\n', '\xa0\n'),
      'padded quoted cells': clean.replace(/[^,\n]+/g, ' "$&" '),
      'every cell quoted': clean.replace(/[^,\n]+/g, '"$&"'),
      'blank rows': `\n,,\n${clean.replaceAll('\n', '\n \n,,,,\n')}`,
      'trailing separators': clean.replaceAll('\n', ',,\n'),
      'a trailing separator in the header alone': clean.replace('\n', ',\n'),
      'trailing separators in the rows alone': clean.replace(/(\d)\n/g, '$1,\n'),
    }),
  )('%s changes nothing and needs no warning', (_, text) => {
    expect(read(spelled(text))).toEqual({ value: rows, warnings: [] });
  });

  test.each([
    'Stock\n',
    'Stock,,\n,,\n',
    '"Stock<comma> March"\n',
    '"Stock","",""\n"","",""\n',
    '"Stock\nin March",,\n',
    'Stock\nMarch\n\n',
    '"Best" stock\n',
    '# Made: Monday\n# Rows: 2\n',
    '# Made on Monday<comma> at noon\n',
    '# Made on Monday<comma> at noon<comma> by a script\n',
    '# note\n'.repeat(300),
  ])('title %# is skipped with a warning', (title) => {
    expect(read(spelled(title + clean))).toMatchObject({
      value: rows,
      warnings: [{ code: 'TITLE_SKIPPED', line: 1 }],
    });
  });

  test.each([
    [`\`\`\`csv\n${clean}\`\`\`\n\n`, ['FENCE_SKIPPED']],
    [`~~~\n${clean}`, ['FENCE_SKIPPED']],
    [
      `Here it is<comma> as asked:\n\n\`\`\`\n${clean}\`\`\`\n"Enjoy" it.`,
      ['FENCE_SKIPPED', 'TEXT_AFTER_FENCE'],
    ],
  ])('code fence %# is skipped with a warning', (text, codes) => {
    const outcome = read(spelled(text));
    expect([outcome.value, codesOf(outcome)]).toEqual([rows, codes]);
  });

  test('onDetect is told the delimiter and the columns', () => {
    const seen: unknown[] = [];
    csvToJson(spelled('b,2024,\n1,2,\n'), { onDetect: (found) => seen.push(found) });
    expect(seen).toEqual([{ delimiter, columns: ['b', '2024'] }]);
  });
});

test.each<[string, unknown[], CsvReadOptions?]>([
  ['', []],
  [' \n\n', []],
  ['a,b', []],
  ['a\n\n', []],
  ['a;b\n1,5;2,5\n', [{ a: '1,5', b: '2,5' }]],
  ['a;b, c\nx;1,5\n', [{ a: 'x', 'b, c': '1,5' }]],
  ['a,b\n1,x;y;z\n', [{ a: '1', b: 'x;y;z' }]],
  ['"a;b;c",d\n"1;2;3",4\n', [{ 'a;b;c': '1;2;3', d: '4' }]],
  ['a,\tb\n1,\t2\n', [{ a: '1', b: '2' }]],
  ['a\nx;y\nz\n', [{ a: 'x;y' }, { a: 'z' }]],
  ['a\n1,5\n2,5\n', [{ a: '1,5' }, { a: '2,5' }], { decimal: ',' }],
  ['a:b,c\n1:2,3\n', [{ a: '1', 'b,c': '2,3' }], { delimiter: ':' }],
  ['sep=;\na;b,c\n1;2,3\n', [{ 'a;b': '1;2', c: '3' }], { delimiter: ',' }],
  ['a,b\n" x\r\n""y""\r ",5" pipe\n', [{ a: ' x\r\n"y"\r ', b: '5" pipe' }]],
  [' a, b\n 1 , "2"\n', [{ ' a': ' 1 ', ' b': ' "2"' }], { trim: false }],
  ['a,b\n"",\n', [{ a: '', b: '' }]],
  ['a\n""\nx\ny\n', [{ a: '' }, { a: 'x' }, { a: 'y' }]],
  ['a\n"\ud800\ufffd1\ufffd"\n', [{ a: '\ud800\ufffd1\ufffd' }]],
  [',a\n1,2\n', [{ column_1: '1', a: '2' }]],
  ['#,a\n1,2\n', [{ '#': '1', a: '2' }]],
  ['# of items,a\n1,2\n', [{ '# of items': '1', a: '2' }]],
  ['id,\n1,2\n', [{ id: '1', column_2: '2' }]],
  ['a,,b\n1,,2\n', [{ a: '1', column_2: '', b: '2' }]],
  [',column_1\n1,2\n', [{ column_1_2: '1', column_1: '2' }]],
  ['colour\n#fff\n#000\n', [{ colour: '#fff' }, { colour: '#000' }]],
  ['x,y\n"two\nlines" \n\na,b\n1,2\n', [{ a: '1', b: '2' }], { skipRows: 3 }],
  ['#a\n1\n', [{ '#a': '1' }], { skipRows: 0 }],
  ['#1;2,5\n', [{ a: '#1', b: '2,5' }], { columns: ['a', 'b'] }],
  ['a.b,a.c.d,No.\n1,2,3\n', [{ a: { b: '1', c: { d: '2' } }, 'No.': '3' }], { nested: true }],
])('%j is read without a warning', (text, value, options) => {
  expect(read(text, options)).toStrictEqual({ value, warnings: [] });
});

test.each<[string, unknown[], string, number]>([
  ['t,t,t_2,t\n1,2,3,4\n', [{ t: '1', t_3: '2', t_2: '3', t_4: '4' }], 'REPEATED_HEADER', 1],
  ['a,b\n"1\n",2\n3\n4\n', [{ a: '1\n', b: '2' }, { a: '3' }, { a: '4' }], 'SHORT_ROW', 4],
  ['Stock\n\na;b\n1;2\n', [{ a: '1', b: '2' }], 'TITLE_SKIPPED', 1],
  ['Stock, March\n\na;b\n1;2,5\n', [{ a: '1', b: '2,5' }], 'TITLE_SKIPPED', 1],
  ['Stock\n\na\n1\n', [{ a: '1' }], 'TITLE_SKIPPED', 1],
  ['# note\nid,\n1,2\n', [{ id: '1', column_2: '2' }], 'TITLE_SKIPPED', 1],
  ['a\n\n1\n', [{ a: '1' }], 'BLANK_ROW_SKIPPED', 2],
  ['Tags\na;b\nc;d\n', [{ Tags: 'a;b' }, { Tags: 'c;d' }], 'DELIMITER_GUESSED', 1],
  ['a;b;c\td\nw;x;y\tz\n', [{ 'a;b;c': 'w;x;y', d: 'z' }], 'DELIMITER_GUESSED', 1],
  ['a,b|c\nx,y|z\n', [{ a: 'x', 'b|c': 'y|z' }], 'DELIMITER_GUESSED', 1],
  ['Stock, March\n\na,b\n', [{ Stock: 'a', March: 'b' }], 'HEADER_DOUBTFUL', 1],
])('%j is read with a warning', (text, value, code, line) => {
  const outcome = read(text);
  expect(outcome.value).toStrictEqual(value);
  expect(outcome.warnings).toMatchObject([{ code, line }]);
});

test.each<[string, string, number, RegExp, CsvReadOptions?]>([
  ['a,b\r\n"1\r\n",2\r\n3,4,5\r\n', 'LONG_ROW', 4, /"5" has no column/],
  ['Stock\na,b\n', 'LONG_ROW', 2, /`skipRows`/],
  ['name\nAnn\nBo, Jr, III\nCy\n', 'LONG_ROW', 3, /quotes/],
  ['Stock\n\na,b\n1,2,3\n', 'LONG_ROW', 4, /header on line 3/],
  ['1,2\n', 'LONG_ROW', 1, /`columns`/, { columns: ['a'] }],
  ['a,b\n1,2\n3,"4\n5,6\n', 'UNCLOSED_QUOTE', 3, /never closed/],
  ['a,b\n"1\n2"x,3\n', 'TEXT_AFTER_QUOTE', 2, /doubled/],
  ['a,b\n"1" "2",3\n', 'TEXT_AFTER_QUOTE', 2, /doubled/],
  ['a,a.b\n', 'COLUMN_CLASH', 1, /"a" and "a.b"/, { nested: true }],
  ['a.b.c,a.b\n', 'COLUMN_CLASH', 1, /"a.b.c" and "a.b"/, { nested: true }],
  ['a.b.c\n', 'LIMIT', 1, /maxDepth/, { nested: true, limits: { maxDepth: 2 } }],
])('%j is refused', (text, code, line, reason, options) => {
  expect(read(text, options).error).toMatchObject({ code, line, reason: expect.stringMatching(reason) });
});

test('a last unnamed column is judged by 1,000 rows, and a later value is kept', () => {
  const withValueIn = (row: number) => csvToJson(`a,\n${'1,\n'.repeat(row - 1)}2,late\n3,\n`);
  expect(withValueIn(1000)[0]).toStrictEqual({ a: '1', column_2: '' });
  expect(withValueIn(1001).slice(999)).toStrictEqual([{ a: '1' }, { a: '2', column_2: 'late' }, { a: '3' }]);
});

test('names that JavaScript reserves are own keys', () => {
  const flat = read('__proto__,constructor,toString\n1,2,3\n4\n').value;
  expect(JSON.stringify(flat)).toBe('[{"__proto__":"1","constructor":"2","toString":"3"},{"__proto__":"4"}]');
  const nested = csvToJson('__proto__.x,constructor.prototype.x\n1,2\n', { nested: true });
  expect(JSON.stringify(nested)).toBe('[{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"2"}}}]');
  expect({}).not.toHaveProperty('x');
});

test('a whole text has no limit on one record', () => {
  expect(csvToJson('a\nlonger\n', { limits: { maxRecordChars: 3 } })).toEqual([{ a: 'longer' }]);
});

test.each<any>([
  { delimiter: '' },
  { delimiter: '"' },
  { delimiter: ':\n' },
  { quote: '`' },
  { escape: '\\' },
  { columns: [] },
  { columns: ['a', 'a'] },
  { columns: true },
  { skipRows: -1 },
  { trim: 'no' },
  { decimal: ';' },
  { types: 'number' },
  { types: { a: 'time' } },
])('the option %j is refused by name', (options) => {
  const reason = expect.stringContaining(`\`${Object.keys(options)[0]}\``);
  expect(read('a\n1\n', options).error).toMatchObject({ code: 'BAD_OPTION', reason });
});
