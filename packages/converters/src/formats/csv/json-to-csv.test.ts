import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codesOf, collect, outcomeOf } from '../../../test/outcome.js';
import { csvColumns, csvToJson, jsonToCsv, writeRecords, type CsvWriteOptions } from '../../index.js';

const write = (rows: any, options: CsvWriteOptions = {}) =>
  outcomeOf((watched) => jsonToCsv(rows, { ...options, ...watched }));

test.each<[object[], string, CsvWriteOptions?]>([
  [[], ''],
  [[], '', { bom: true }],
  [[], 'a\n', { columns: ['a'] }],
  [[{ a: 1 }, { c: true, b: 2n }], 'a,c,b\n1,,\n,true,2\n'],
  [[{ a: { b: { c: 1 }, d: {} }, e: null, f: undefined }], 'a.b.c,a.d,e,f\n1,,,\n'],
  [[{ a: ['x', 12345678901234567890n], b: [] }], 'a,b\n"[""x"",12345678901234567890]",[]\n'],
  [[{ a: new Date(0) }], 'a\n1970-01-01T00:00:00.000Z\n'],
  [[{ a: ' x', b: 'x;y', c: 'x|y', d: 'x\ty', e: 'x y' }], 'a,b,c,d,e\n" x","x;y","x|y","x\ty",x y\n'],
  [[{ a: '', b: null }, {}], 'a,b\n"",\n"",\n'],
  [
    [{ a: 1.5, b: 'x' }],
    '\ufeffb.a\r\nx."1.5"\r\n',
    { columns: ['b', 'a'], delimiter: '.', newline: '\r\n', bom: true },
  ],
  [[{ '#': 1, a: 2 }], '#,a\n1,2\n'],
  [[{ a: 1 }, { a: 2 }], '\ufeff1\n2\n', { header: false, bom: true }],
  [[{ a: 'x"' }, { b: 1 }], '"a","b"\n"x""",""\n"","1"\n', { quote: 'all' }],
  [[{ a: '"x,\t', b: '\\\r\n' }], 'a\tb\n"x,\\t\t\\\\\\r\\n\n', { quote: 'none', delimiter: '\t' }],
  [[{ 2023: 1, 2024: 2, area: 'North' }], '2023,2024,area\n1,2,North\n'],
  [[{ '1.5': 2.5, x: 'y' }], '"1.5","x"\n2.5,y\n'],
  [
    [
      { a: 'x', b: 'y' },
      { a: 'a', b: 'b' },
    ],
    'a,b\nx,y\n"a","b"\n',
  ],
  [[{ '@xml:lang': '=1' }], '@xml:lang\n=1\n', { escapeFormulas: false }],
  [[{ '@id': -1 }], '@id\n-1\n'],
  [[JSON.parse('{"__proto__":1}'), { toString: 2 }], '__proto__,toString\n1,\n,2\n'],
])('table %# is written without a warning', (rows, value, options) => {
  expect(write(rows, options)).toEqual({ value, warnings: [] });
});

test.each([
  '=A1',
  '+A1',
  '-1+1',
  '@A1',
  '\tx',
  '\rx',
  '=',
  '-1.2.3',
  '--',
  '＝A1',
  '＋A1',
  '－A1',
  '＠A1',
  '\0=A1',
  '-A$1',
  '-CHF5',
  '-$5+A1',
])('%j is escaped', (cell) => {
  const outcome = write([{ a: cell }, { a: cell }]);
  expect(csvToJson(outcome.value)[0]).toEqual({ a: `'${cell}` });
  expect(codesOf(outcome)).toEqual(['FORMULA_ESCAPED']);
});

test.each([
  '-',
  '+',
  '-5',
  '+.5',
  '-1,5',
  '-1.234,5',
  '-1,234.5',
  '-12.5%',
  '-3 %',
  '-1e-7',
  '-$7.20',
  '+ £2,300.00',
  '-9,99 €',
  '-R$ 5,00',
  '-12.00 USD',
  "-1'200.50",
])('%j is no formula', (a) => {
  expect(csvToJson(jsonToCsv([{ a }]))).toEqual([{ a }]);
});

test('a header is escaped too', () => {
  expect(write([{ '@SUM(A1)': 1, '=x': 2 }]).value).toBe("'@SUM(A1),'=x\n1,2\n");
});

test('what is not written is reported', () => {
  expect(write([{ a: 1, b: 2 }], { columns: ['b'] })).toMatchObject({
    value: 'b\n2\n',
    warnings: [{ code: 'COLUMN_LEFT_OUT' }],
  });
  expect(write([{}])).toMatchObject({ value: '', warnings: [{ code: 'NO_COLUMNS' }] });
});

test('without quotes, a cell that holds the delimiter is refused', () => {
  const error = { code: 'BAD_VALUE', reason: expect.stringMatching(/"x,y" holds the delimiter/) };
  expect(write([{ a: 'x,y' }], { quote: 'none' }).error).toMatchObject(error);
});

const cycle: any = { a: {} };
cycle.a.b = cycle;

test.each([
  [{ a: 1 }, 'BAD_VALUE', /list of dicts/],
  [[{}, [1]], 'BAD_VALUE', /Row 2 is a list/],
  [[{ a: { b: new Map() } }], 'BAD_VALUE', /a Map at "a.b"/],
  [[{ a: new Date(NaN) }], 'BAD_VALUE', /invalid Date/],
  [[{ a: { b: 1 }, 'a.b': 2 }], 'COLUMN_CLASH', /"a.b"/],
  [[cycle], 'CYCLE', /"a.b"/],
])('value %# is refused', (rows, code, reason) => {
  expect(write(rows).error).toMatchObject({ code, reason: expect.stringMatching(reason) });
});

test('a column that first appears in a late row widens the earlier ones', () => {
  const rows = [...Array(250).fill({}), ...Array(500).fill({ a: '"\r\n"' }), { b: 'late' }];
  const expected = rows.map((row) => ({ a: '', b: '', ...row }));
  expect(read(jsonToCsv(rows, { newline: '\r\n' }))).toEqual({ value: expected, warnings: [] });
});

test('a stream refuses a column that comes after its header', async () => {
  const after = (count: number) =>
    collect(writeRecords([...Array(count).fill({ a: 1 }), { b: 2 }], { format: 'csv' }));
  expect((await after(999)).join('')).toMatch(/^a,b\n1,\n[^]*\n,2\n$/);
  await expect(after(1000)).rejects.toMatchObject({
    code: 'LATE_COLUMN',
    message: expect.stringContaining('"b"'),
  });
});

test('csvColumns lists the columns of one row', () => {
  expect(csvColumns({ a: { b: 1, c: {} }, d: [{ e: 1 }] })).toEqual(['a.b', 'a.c', 'd']);
});

function read(text: string) {
  return outcomeOf((watched) => csvToJson(text, watched));
}

const awkward = fc.constantFrom(
  ...',;\t|"\r\n #:.=-1ab\xa0\ufeff\ud800\ufffd\0',
  '```',
  'sep=',
  ', ',
  '__proto__',
);
const cell = fc.oneof(
  fc.string({ unit: awkward, maxLength: 4 }),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const tables = fc
  .uniqueArray(
    cell.filter((name) => name !== ''),
    { minLength: 1, maxLength: 4 },
  )
  .chain((names) => {
    const row = fc.tuple(...names.map((name) => cell.map((text) => [name, text]))).map(Object.fromEntries);
    return fc.array(row, { minLength: 1, maxLength: 6 });
  });
const styles = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  bom: fc.boolean(),
});

test('any table of text reads back, with nothing to guess', () => {
  fc.assert(
    fc.property(tables, styles, (rows, style) => {
      const { value, warnings } = read(jsonToCsv(rows, { ...style, escapeFormulas: false }));
      expect([JSON.stringify(value), warnings]).toEqual([JSON.stringify(rows), []]);
    }),
  );
});

test('a table that looks like titles, notes or no header reads back too', () => {
  const tempting = fc.constantFrom(
    ...[
      '',
      '',
      'a',
      'b',
      'Name',
      'Total:',
      '0',
      '7',
      '12',
      '2024',
      '1.5',
      '-0.25',
      '$4.50',
      '2025-02-03',
      '09:15',
    ],
    ...["'a'", "'b'", '# a comment', 'See the other list.', 'x y', '1 2', 'a:1', 'kg', 'n/a'],
  );
  const tempted = fc
    .uniqueArray(tempting.filter(Boolean), { minLength: 1, maxLength: 3 })
    .chain((names) =>
      fc.array(fc.record(Object.fromEntries(names.map((name) => [name, tempting]))), { minLength: 1 }),
    );
  fc.assert(
    fc.property(tempted, styles, (rows, style) => {
      expect(JSON.stringify(read(jsonToCsv(rows, style)).value)).toBe(JSON.stringify(rows));
    }),
  );
});

test.each<[CsvWriteOptions, object]>([
  [{ quote: 'all' }, { header: true, footerRows: 0, skipRows: 0 }],
  [
    { quote: 'none', delimiter: '\t' },
    { quote: 'none', escape: 'backslash', delimiter: '\t', trim: false },
  ],
])('what is written with %j reads back, also with a late column', (writing, reading) => {
  const row = fc.record({ a: fc.constant('x'), b: fc.string({ unit: fc.constantFrom(...'"\\tn\t\r\n ,') }) });
  fc.assert(
    fc.property(row, (first) => {
      const rows = [...Array(201).fill(first), { ...first, c: 'late' }];
      const text = jsonToCsv(rows, { ...writing, escapeFormulas: false });
      expect(csvToJson(text, reading)).toEqual(rows.map((one) => ({ c: '', ...one })));
    }),
    { numRuns: 30 },
  );
});

test('the direct path writes what csv-stringify writes', () => {
  const pairs = fc.array(
    fc.tuple(cell, cell).filter(([a, b]) => a + b !== ''),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(pairs, (rows) => {
      const expected = stringify([['a', 'b'], ...rows], { quoted_match: /[;\t|]|^\s|\s$|^```|^~~~/ });
      expect(
        jsonToCsv(
          rows.map(([a, b]) => ({ a, b })),
          { escapeFormulas: false },
        ),
      ).toBe(expected);
    }),
  );
});

const vega = new URL('../../../node_modules/vega-datasets/data/', import.meta.url);

test.each(readdirSync(vega).filter((name) => /\.[ct]sv$/.test(name)))(
  '%s comes back from JSON with the same cells',
  (name) => {
    const bytes = readFileSync(new URL(name, vega));
    const delimiter = name.endsWith('.tsv') ? '\t' : ',';
    const { value, warnings } = outcomeOf((watched) => csvToJson(bytes, watched));
    const again = write(JSON.parse(JSON.stringify(value)), { delimiter });
    const cellsOf = (text: string | Buffer) =>
      JSON.stringify(parse(text, { delimiter, trim: true, skip_empty_lines: true }));
    expect([...warnings, ...again.warnings]).toEqual([]);
    expect(cellsOf(again.value) === cellsOf(bytes)).toBe(true);
  },
);

test('one column of lines that start alike needs no quotes to stay one column', () => {
  const rows = [{ 'user=ann role=dev': 'user=bob role=ops' }];
  expect(jsonToCsv(rows)).toBe('user=ann role=dev\nuser=bob role=ops\n');
  expect(outcomeOf((watched) => csvToJson(jsonToCsv(rows), watched))).toEqual({ value: rows, warnings: [] });
});
