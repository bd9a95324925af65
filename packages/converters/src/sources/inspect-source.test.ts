import { digAll } from '@dictkit/dict-manip';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { file } from '../../test/sources.js';
import { inspectSource } from '../index.js';

test('a table', async () => {
  expect(await inspectSource(Buffer.from('n;2024;a.b\n1;;x\n2;5;\n'), { types: { N: 'number' } })).toEqual({
    format: 'csv',
    encoding: 'utf-8',
    delimiter: ';',
    columns: ['n', '2024', 'a.b'],
    count: 2,
    fields: [
      { path: 'n', types: ['number'], fillRate: 1, example: 1 },
      { path: '2024', types: ['string'], fillRate: 0.5, example: '5' },
      { path: '["a.b"]', types: ['string'], fillRate: 0.5, example: 'x' },
    ],
  });
});

test('an element that is one in some rows and many in others has one path', async () => {
  const xml = '<r><o><i k="a"/></o><o><i k="b"/><i k="c"/></o><o><i/></o><o/></r>';
  expect(await inspectSource(xml)).toEqual({
    format: 'xml',
    records: 'r.o',
    count: 4,
    tables: [
      { path: 'r.o', count: 4 },
      { path: 'r.o.i', count: 4 },
    ],
    fields: [{ path: 'i[*].k', types: ['string'], fillRate: 0.5, example: 'a' }],
  });
});

test('false and 0 fill a field, and null and empty values do not', async () => {
  const { fields } = await inspectSource('[{"a":null,"l":[],"d ":{}},{"a":false},{"a":0},{"a":""}]');
  expect(fields).toEqual([
    { path: 'a', types: ['null', 'boolean', 'number', 'string'], fillRate: 0.5, example: false },
    { path: 'l', types: ['list'], fillRate: 0, example: null },
    { path: '["d "]', types: ['dict'], fillRate: 0, example: null },
  ]);
});

test('every path finds its example', async () => {
  const value = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, fc.nat(), fc.array(tie('value'), { maxLength: 3 }), tie('dict')),
    dict: fc.dictionary(fc.constantFrom('a', '0', '', ' b', 'c.d', '*', '__proto__'), tie('value'), {
      maxKeys: 3,
    }),
  }));
  await fc.assert(
    fc.asyncProperty(fc.array(value.dict), async (rows) => {
      const { fields } = await inspectSource(JSON.stringify(rows));
      for (const { path, example } of fields.filter(({ fillRate }) => fillRate > 0)) {
        expect(rows.flatMap((row) => digAll(row, path))).toContain(example);
      }
    }),
  );
});

test('the number of paths is bounded, with a warning', async () => {
  const lines = Array.from({ length: 50_010 }, (_, id) => `{"k${id}":1}\n`).join('');
  const codes: string[] = [];
  const { count, fields } = await inspectSource(lines, { onWarning: ({ code }) => codes.push(code) });
  expect([count, fields.length, codes]).toEqual([50_010, 50_000, ['TOO_MANY_FIELDS']]);
});

test('the encoding is that of the whole input, however late it shows', async () => {
  const bytes = Buffer.from(`a,b\n${'1,2\n'.repeat(100_000)}café,crème\n`, 'latin1');
  expect(await inspectSource(file('a.csv', bytes), { onWarning() {} })).toMatchObject({
    encoding: 'windows-1252',
  });
});

test.each([
  ['csv', 'a,b\n"café'],
  ['json', '{"café": ?}'],
  ['jsonl', '{"café": ?}'],
  ['xml', '<café>&'],
])('onDetect is told the encoding of %s that fails before its first row', async (format, text) => {
  const told: unknown[] = [];
  const settings = { onDetect: (detected: unknown) => told.push(detected), onWarning() {} };
  await expect(inspectSource(file(`a.${format}`, Buffer.from(text, 'latin1')), settings)).rejects.toThrow();
  expect(told).toMatchObject([{ format, encoding: 'windows-1252' }]);
});

test('a setting that belongs to another format is a warning', async () => {
  const codes: string[] = [];
  await inspectSource('<a/>', { skipRows: 1, onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(['SETTING_UNUSED']);
});

test('tables below each other are listed with their counts', async () => {
  const text =
    'town,people\nEly,20\nAyr,46\n\nriver,length,sea\nCam,69,North\nDee,110,Irish\nWye,250,Celtic\n';
  expect((await inspectSource(text, { table: 2 })).tables).toEqual([
    { table: 2, count: 3 },
    { table: 1, count: 2 },
  ]);
});
