import { expect, test } from 'vitest';
import { rowsOf } from '../../../test/rows.js';
import { all, converted, file } from '../../../test/sources.js';
import { convertSource } from '../../index.js';

const january = file('jan.csv', 'Day;2026;Sum\n31/01/2026;a;1\n');
const february = file(
  'feb.xml',
  '<r><i Sum="2" Day="2026-02-01" Note="x"/><i Sum="3" Day="2026-02-02"/></r>',
);

test('inputs are stacked by the names of their columns, and a warning names what each lacks', async () => {
  const { text, warnings } = await converted([january, february], {
    to: 'csv',
    fileField: 'from',
    types: { Day: 'date' },
  });
  expect(text).toBe(
    'from,Day,2026,Sum,Note\njan.csv,2026-01-31,a,1,\nfeb.xml,2026-02-01,,2,x\nfeb.xml,2026-02-02,,3,\n',
  );
  expect(warnings).toEqual([
    { code: 'COLUMNS_MISSING', file: 'jan.csv', message: expect.stringMatching(/^jan\.csv: .*"Note"/) },
    { code: 'COLUMNS_MISSING', file: 'feb.xml', message: expect.stringMatching(/^feb\.xml: .*"2026"/) },
  ]);
});

test('a path that only one input has is no warning', async () => {
  const { rows, warnings } = await rowsOf([january, february], {
    drop: ['Note', '2026'],
    types: { Note: 'text' },
    where: 'Sum<3',
  });
  expect([rows.length, warnings]).toEqual([2, []]);
});

test('each warning and error names its input, also those of the writer', async () => {
  const short = (name) => file(name, 'a,b\n1,2\n=3\n');
  const { warnings } = await converted([short('x.csv'), short('y.csv')], { to: 'csv' });
  expect(warnings.map(({ code, file, line }) => `${code} ${file}:${line}`).sort()).toEqual([
    'FORMULA_ESCAPED x.csv:3',
    'SHORT_ROW x.csv:3',
    'SHORT_ROW y.csv:3',
  ]);
  await expect(converted([january, '{"a":1}\n{"a":}\n'])).rejects.toMatchObject({
    file: 'input 2',
    line: 2,
    message: expect.stringMatching(/^input 2: Line 2/),
  });
});

test('fileField replaces no column', async () => {
  await expect(rowsOf(january, { fileField: 'Sum' })).rejects.toMatchObject({ code: 'COLUMN_CLASH' });
});

test.each(['csv', 'jsonl'])('head stops reading an endless source, for %s', async (to) => {
  const endless = {
    *open() {
      for (let n = 0; ; n++) yield `{"n":${n}}\n`;
    },
  };
  const { text } = await converted(endless, { to, where: 'n>=5', head: 2 });
  expect(text).toBe(to === 'csv' ? 'n\n5\n6\n' : '{"n":5}\n{"n":6}\n');
});

test('head counts the rows of all inputs, hides no misspelt path, and meets no later fault', async () => {
  expect((await rowsOf([january, february], { head: 2 })).rows).toHaveLength(2);
  expect((await converted(january, { to: 'csv', head: 0 })).text).toBe('Day,2026,Sum\n');
  const { warnings } = await rowsOf([{ a: 1 }, { a: 'x' }], {
    head: 1,
    drop: ['b'],
    fields: ['a', 'c'],
    types: { a: 'number' },
  });
  expect(warnings.map(({ code }) => code)).toEqual(['FIELD_UNMATCHED', 'PATH_UNMATCHED']);
});

test('a warning that throws is not lost in a reading ahead', async () => {
  const text = `${'{"d":"2026-01-01"}\n'.repeat(1001)}{d:"2026-01-02"}\n`;
  const onWarning = ({ code }) => expect.unreachable(code);
  await expect(all(convertSource(text, { types: { d: 'date' }, onWarning }))).rejects.toThrow('WONKY_JSON');
});

test.each([
  [{ drop: ['b.c', 'l.x'] }, '{"a":1,"b":{"d":3},"l":[{"y":2}]}'],
  [{ drop: ['b.*', 'l[0]'] }, '{"a":1,"b":{},"l":[]}'],
  [{ fields: ['b.c', 'a'] }, '{"b.c":2,"a":1}'],
  [{ fields: ['b.c', 'a'], drop: ['b.c'] }, '{"a":1}'],
  [{ fields: { k: { keyOf: 'b.*' }, v: 'b.*', n: { value: 0 } }, head: 1 }, '{"k":"c","v":2,"n":0}'],
  [
    { fields: { in: { fields: { z: 'a' } }, xs: { each: 'l[*]', fields: { x: 'x' } } } },
    '{"in":{"z":1},"xs":[{"x":1}]}',
  ],
  [{ fields: { a: 'a', twice: { compute: ({ a }) => a * 2 } } }, '{"a":1,"twice":2}'],
])('%j gives %s', async (settings, line) => {
  const row = '[{"a":1,"b":{"c":2,"d":3},"l":[{"x":1,"y":2}]}]';
  expect(await converted(row, { to: 'jsonl', ...settings })).toMatchObject({
    text: `${line}\n`,
    warnings: [],
  });
});

test("drop takes a table's column in any letter case, and with nested all below a key", async () => {
  expect((await converted(january, { to: 'csv', drop: ['day'] })).text).toBe('2026,Sum\na,1\n');
  expect((await converted('a,s.x,s.y\n1,2,3\n', { to: 'csv', nested: true, drop: ['s'] })).text).toBe(
    'a\n1\n',
  );
});

test('skipNull and keepEmpty reach the fields', async () => {
  const fields = { v: { from: ['a', 'b'] }, item: 'l[*]' };
  const { rows } = await rowsOf(
    [
      { a: null, b: 1, l: [2] },
      { a: 3, l: [] },
    ],
    { fields, skipNull: true, keepEmpty: false },
  );
  expect(rows).toEqual([{ v: 1, item: 2 }]);
});
