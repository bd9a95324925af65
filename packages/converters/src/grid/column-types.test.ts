import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codesOf, cut, outcomeOf, streamed } from '../../test/outcome.js';
import { all } from '../../test/sources.js';
import { convertSource, csvToJson, jsonToCsv, type CsvReadOptions } from '../index.js';

/** Reads a column named `v` with these cells. The value is the list of what they became. */
function column(cells: string[], options: CsvReadOptions) {
  const text = jsonToCsv(
    cells.map((v) => ({ v })),
    { escapeFormulas: false },
  );
  return outcomeOf((watched) => csvToJson(text, { ...options, ...watched }).map((row) => row.v));
}

describe('named types', () => {
  const types = { v: 'number' } as const;

  test.each<[string, number | null, ('.' | ',')?]>([
    ['', null],
    ['007', 7],
    [' -.5 ', -0.5],
    ['\u22122E3', -2000],
    ['1,234.5', 1234.5],
    ['1,234', 1234, '.'],
    ['1.234,5', 1234.5, ','],
    ['1\xa0234\xa0567,5', 1234567.5, ','],
    ['0.10000000000000001', 0.1],
    ['100000000000000000000', 1e20],
  ])('%j is %j', (cell, value, decimal) => {
    expect(column([cell], { types, decimal })).toEqual({ value: [value], warnings: [] });
  });

  test.each<[string, RegExp, ','?]>([
    ['n/a', /`types`/],
    ['0x10', /`types`/],
    ['Infinity', /`types`/],
    [' ', /`types`/],
    ['1,5', /`decimal`/],
    ['1,234', /`decimal`/],
    ['1.5', /`decimal`/, ','],
    ['0.123', /`decimal`/, ','],
    ['9007199254740993', /digits/],
    ['1e999', /digits/],
  ])('%j is no number', (cell, remedy, decimal) => {
    const { error } = column(['1', cell], { types, decimal });
    expect(error).toMatchObject({ code: 'BAD_CELL', line: 3, reason: expect.stringContaining('column "v"') });
    expect(error?.reason).toMatch(remedy);
  });

  test.each(['0.12345678901234567891', '1e-999', '1.2345e-322'])('%s is rounded with a warning', (cell) => {
    expect(column([cell], { types })).toMatchObject({
      value: [Number(cell)],
      warnings: [{ code: 'NUMBER_ROUNDED', line: 2 }],
    });
  });

  test('every finite number comes back', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(finite, (v) => void expect(csvToJson(jsonToCsv([{ v }]), { types })).toEqual([{ v }])),
    );
  });

  test('booleans, JSON and functions', () => {
    expect(column(['TRUE', 'false', ''], { types: { v: 'boolean' } }).value).toEqual([true, false, null]);
    expect(column(['[12345678901234567890]'], { types: { v: 'json' } }).value).toEqual([
      [12345678901234567890n],
    ]);
    expect(column(['12', ''], { types: { v: BigInt } }).value).toEqual([12n, null]);
  });

  test.each(['boolean', 'json', BigInt] as const)('a cell that does not fit %s is an error', (v) => {
    expect(column(['', 'maybe'], { types: { v } }).error).toMatchObject({ code: 'BAD_CELL', line: 3 });
  });

  test('a name may differ in letter case, and the exact one wins', () => {
    expect(csvToJson('V\n1\n', { types })).toEqual([{ V: 1 }]);
    expect(csvToJson('V,v\n1,2\n', { types })).toEqual([{ V: '1', v: 2 }]);
  });

  test('a name must fit one column', () => {
    expect(() => csvToJson('a,b\n1,2\n', { types })).toThrow(
      '"v" in `types` is no column. The columns are "a", "b".',
    );
    expect(() => csvToJson('AB,ab\n1,2\n', { types: { Ab: 'number' } })).toThrow('fits several columns');
    expect(csvToJson('', { types })).toEqual([]);
  });
});

describe('auto', () => {
  const types = 'auto';

  test('converts plain numbers and booleans', () => {
    expect(column(['0', '-1.50', ''], { types }).value).toEqual([0, -1.5, null]);
    expect(column(['1.234,5', '2'], { types, decimal: ',' }).value).toEqual([1234.5, 2]);
    expect(column(['true', '', 'FALSE'], { types }).value).toEqual([true, null, false]);
    expect(column(['', ''], { types }).value).toEqual(['', '']);
  });

  test.each(['007', '2E3', '+4915', '.5', '1,234', 'true', '9007199254740993', '0.12345678901234567891'])(
    '%s keeps a column as text',
    (cell) => expect(column(['1', cell, ''], { types })).toEqual({ value: ['1', cell, ''], warnings: [] }),
  );

  test('a misfit after 1,000 rows stays text, with a warning', () => {
    expect(column([...Array(999).fill('1'), 'x'], { types }).value[0]).toBe('1');
    const { value, warnings } = column([...Array(1000).fill('1'), '007', '2'], { types });
    expect(value.slice(999)).toEqual([1, '007', 2]);
    expect(warnings).toMatchObject([{ code: 'KEPT_AS_TEXT', line: 1002 }]);
  });
});

test('text stays as it is, empty cells too', () => {
  expect(column(['007', ''], { types: { v: 'text' } }).value).toEqual(['007', '']);
});

describe('dates', () => {
  const types = { v: 'date' } as const;

  test.each([
    ...['23/03/2024', '3-23-2024', '23. 3. 2024', '2024/3/23', '2024. 03. 23.', '20240323', '23032024'],
    ...['23-Mar-24', '23MAR2024', 'March 23rd, 2024', 'Sat, 23 Mar 2024', "23 Mar '24", '2024-Mar-23'],
    ...['23. März 2024', '23 Mrz 24', 'sáb, 23 de marzo de 2024', '23 марта 2024 г.', '23 marca 2024'],
    ...['2024. március 23.', '２０２４年３月２３日', '\u200e23/\u200e03/\u200e2024', 'Sat 23/03/2024'],
  ])('%j is a day', (cell) => {
    expect(column([cell, ''], { types })).toEqual({ value: ['2024-03-23', null], warnings: [] });
  });

  test.each([
    ['23.03.2024 9:05', '09:05:00'],
    ['23.3.2024 klo 9.05', '09:05:00'],
    ['3/23/2024 12:05:09 AM', '00:05:09'],
    ['Mar 23, 2024 at 12:05\u202fp.m.', '12:05:00'],
    ['Mar 23, 2024, 7pm PDT', '19:00:00-07:00'],
    ['2024-03-23T21:05:09.123456Z', '21:05:09.123456Z'],
    ['2024-03-23 21:05:09+01', '21:05:09+01:00'],
    ['2024-03-23 21:05:09 +0530', '21:05:09+05:30'],
    ['2024-03-23T21:05-03:30', '21:05:00-03:30'],
    ['2024-03-23 21:05 GMT+10', '21:05:00+10:00'],
    ['20240323T210509Z', '21:05:09Z'],
    ['23/Mar/2024:21:05:09 -0700', '21:05:09-07:00'],
    ['Sat Mar 23 21:05:09 UTC 2024', '21:05:09Z'],
    ['Sat Mar 23 2024 21:05:09 GMT+0100 (Central European Standard Time)', '21:05:09+01:00'],
    ['21:05 23/03/2024', '21:05:00'],
  ])('%j has a time', (cell, time) => {
    expect(column([cell], { types })).toEqual({ value: [`2024-03-23T${time}`], warnings: [] });
  });

  test.each([
    ...['30/02/2024', '29.02.1900', '2024-13-01', '0000-00-00', '31 Apr 2024', 'March 2024', '2024-03'],
    ...['45374', '1711227909', 'soon', '23/03/202', '3 listopada 2024', '2024-03-23 or so', '1/2/3'],
    ...['2024-03-23 25:00', '2024-03-23 13:00 PM', '2024-03-23 10:00 IST', '2024-03-23 10:00 +2500'],
  ])('%j is an error', (cell) => {
    expect(column(['2024-01-01', cell], { types }).error).toMatchObject({ code: 'BAD_CELL', line: 3 });
  });

  test('the column settles the order, whole and streamed', async () => {
    const text = `v\n${'04/03/2024\n'.repeat(999)}04/13/2024\n`;
    const { value } = await streamed(cut(text, [7]), { format: 'csv', types });
    expect(value[0]).toEqual({ v: '2024-04-03' });
    expect(value).toEqual(csvToJson(text, { types }));
    expect(column(['04/03/99', '13/03/99'], { types }).value).toEqual(['1999-03-04', '1999-03-13']);
  });

  test.each([
    [['04/03/2024', '2024-03-23']],
    [['23/03/24']],
    [[...Array(1000).fill('4/3/2024'), '13/3/2024']],
  ])('an order that is not shown is not guessed (%#)', (cells) => {
    const reason = expect.stringContaining('`dateOrder: "dmy"` for 2024-03');
    expect(column(cells, { types }).error).toMatchObject({ line: 2, reason });
  });

  test('a date that is the same in each order needs none', () => {
    expect(column(['03/03/2024'], { types }).value).toEqual(['2024-03-03']);
  });

  test('a column has one order', () => {
    const { error } = column(['13/03/2024', '03/14/2024'], { types });
    expect(error).toMatchObject({ line: 3, reason: expect.stringContaining('"13/03/2024"') });
    expect(column(['03/14/2024'], { types, dateOrder: 'dmy' }).error?.reason).toMatch('"mdy"');
  });

  test.each([
    ['dmy', '2006-05-04'],
    ['mdy', '2006-04-05'],
    ['ymd', '2004-05-06'],
  ] as const)('dateOrder %s', (dateOrder, day) => {
    expect(column(['04.05.06', '2024-01-02'], { types, dateOrder }).value).toEqual([day, '2024-01-02']);
  });

  test('a doubtful century is a warning', () => {
    expect(column(['1 Jan 29', '1 Jan 69', '1 Jan 2055'], { types }).warnings).toEqual([]);
    expect(column(['1 Jan 55'], { types })).toMatchObject({
      value: ['2055-01-01'],
      warnings: [{ code: 'CENTURY_GUESSED' }],
    });
  });
});

describe('amounts', () => {
  const types = { v: 'amount' } as const;

  test.each<[number, string[]]>([
    [
      2750.4,
      [
        '$2,750.40',
        '2.750,40\xa0€',
        "CHF 2'750.40",
        '2 750,40 zł',
        'R$ 2.750,40',
        '+2750.4USD',
        '$2750.40 CAD',
      ],
    ],
    [
      -8.5,
      ['-£8.50', '£-8.50', '- £ 8.50', '\u22128,50', '(8.50)', '($8.50)', '$ (8.50)', '8,50-', '8,50- EUR'],
    ],
    [
      1234567,
      [
        '₹12,34,567',
        'Rs.12,34,567.00',
        '1.234.567',
        '１，２３４，５６７円',
        'kr 1 234 567,-',
        'Fr. 1’234’567.–',
      ],
    ],
    [0.125, ['0,125', '$.125']],
    [0, ['(0.00)', '$ -']],
  ])('%d', (value, cells) => {
    for (const cell of cells)
      expect(column([cell], { types }), cell).toEqual({ value: [value], warnings: [] });
  });

  test.each([
    '5%',
    '$2k',
    '8.50 CR',
    '12 PCS',
    '50¢',
    '(-5)',
    '-5-',
    '(5',
    '1,2,3',
    '5-6',
    '$5 €',
    '-',
    '$',
    '$9007199254740993',
  ])('%j is an error', (cell) =>
    expect(column(['1', cell], { types }).error).toMatchObject({ code: 'BAD_CELL', line: 3 }),
  );

  test('the column or `decimal` settles three digits after a separator', () => {
    expect(column(['1,234', '1.234', '0.5'], { types }).value).toEqual([1234, 1.234, 0.5]);
    expect(column(['1,234', '1.234', '0,5'], { types }).value).toEqual([1.234, 1234, 0.5]);
    expect(column(['1.234'], { types, decimal: ',' }).value).toEqual([1234]);
    for (const cells of [['$1,234', '5'], ['1.234'], ['1.234', '0.5', '0,5']])
      expect(column(cells, { types }).error?.reason).toMatch(/`decimal: "."` for .*`decimal: ","` for/);
    expect(column(['0.5'], { types, decimal: ',' }).error?.reason).toMatch('`decimal: "."`');
  });

  test('several currencies are a warning', () => {
    expect(codesOf(column(['$1', '2', '3 USD'], { types }))).toEqual([]);
    expect(column(['$1', '2', '€3'], { types }).warnings).toMatchObject([
      { code: 'MIXED_CURRENCIES', line: 4 },
    ]);
  });
});

test.each([
  ['amount', '[1.234,99999999999999.99,12345678901234567890,null,1234]'],
  ['text', '["1.234","99999999999999.99","12345678901234567890",null,"1.234"]'],
] as const)('numbers that a format has typed keep their digits as %s', async (v, expected) => {
  const input = ['1.234', '99999999999999.99', '12345678901234567890', 'null', '"1.234"'].map(
    (v) => `{"v":${v}}\n`,
  );
  const output = await all(convertSource(input.join(''), { to: 'jsonl', types: { v }, decimal: ',' }));
  expect(`[${output.join('').match(/(?<="v":).*(?=})/g)}]`).toBe(expected);
});
