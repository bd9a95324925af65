import { expect, test } from 'vitest';
import { rowsOf } from '../../../test/rows.js';
import { all, converted, file } from '../../../test/sources.js';
import { digSource, inspectSource, mergeSources } from '../../index.js';

const BILLS = `<bills>
  <bill no="01"><due>03/02/2026</due><line><n>2</n><sum cur="EUR">1.204,50</sum></line><line><n>1</n><sum>(3,00)</sum></line></bill>
  <bill no="02"><due>28/02/2026</due><line><n/><sum>7,25 €</sum></line></bill>
</bills>`;

test('types go by path, through lists and to the text of elements', async () => {
  const types = { due: 'date', 'line.n': 'number', 'line[*].sum': 'amount' };
  expect(await rowsOf(BILLS, { types })).toEqual({
    warnings: [],
    rows: [
      {
        no: '01',
        due: '2026-02-03',
        line: [
          { n: 2, sum: { cur: 'EUR', text: 1204.5 } },
          { n: 1, sum: -3 },
        ],
      },
      { no: '02', due: '2026-02-28', line: { n: null, sum: 7.25 } },
    ],
  });
});

test('auto types each path as a whole', async () => {
  const { rows } = await rowsOf(
    [
      { a: { n: '1', zip: '10' }, l: ['true'] },
      { a: { n: '2', zip: '01' }, l: [] },
    ],
    { types: 'auto' },
  );
  expect(rows[0]).toEqual({ a: { n: 1, zip: '10' }, l: [true] });
});

test('types come before where, and a field that is no path is typed once it is made', async () => {
  const settings = {
    types: { due: 'date', Total: 'amount' },
    where: 'due>2026-02-10',
    fields: { Total: 'line[*].sum' },
  };
  expect(await rowsOf(BILLS, settings)).toEqual({ rows: [{ Total: 7.25 }], warnings: [] });
});

test('in a table too, and a name that fits nothing stays an error', async () => {
  const settings = { fields: { 'Net [EUR]': 'a', b: 'b' }, types: { 'Net [EUR]': 'number', B: 'boolean' } };
  expect((await rowsOf('a,b\n1,true\n', settings)).rows).toEqual([{ 'Net [EUR]': 1, b: true }]);
  await expect(rowsOf('a,b\n1,2\n', { ...settings, types: { c: 'number' } })).rejects.toMatchObject({
    code: 'UNKNOWN_COLUMN',
  });
});

test('a value that does not fit has its line, and a path that no row has is a warning', async () => {
  await expect(rowsOf([{ n: '1' }, { n: 'x' }], { types: { n: 'number' } })).rejects.toMatchObject({
    code: 'BAD_CELL',
    line: 2,
  });
  const { warnings } = await rowsOf([{ total: '1' }], { types: { totl: 'number' } });
  expect(warnings).toEqual([{ code: 'PATH_UNMATCHED', message: expect.stringContaining('"total"') }]);
});

test('a pipe is promised another reading until the last', async () => {
  const source = file('a.jsonl', '{"d":"13/01/2026"}\n');
  expect((await converted(source, { to: 'csv', types: { d: 'date' } })).text).toBe('d\n2026-01-13\n');
  expect(source.opened.slice(0, -1)).not.toContain(false);
});

test.each([['auto'], [{ n: 'number' }], [{ 'r.i.n': 'number' }]])(
  'a document keeps its shape with %j',
  async (types) => {
    const xml = '<r><i n="1"/><i n="2"/></r>';
    const typed = '{"r":{"i":[{"n":1},{"n":2}]}}\n';
    expect(await converted(xml, { types, indent: 0 })).toMatchObject({ text: typed, warnings: [] });
    expect((await all(mergeSources([xml], { types, indent: 0 }))).join('')).toBe(typed);
    expect(await all(digSource(xml, 'r.i[*].n', { types }))).toEqual([1, 2]);
  },
);

test('a column may be named by its path, as inspectSource lists it', async () => {
  expect((await rowsOf('Net [EUR],b\n1,2\n', { types: { '["Net [EUR]"]': 'number' } })).rows).toEqual([
    { 'Net [EUR]': 1, b: '2' },
  ]);
});

test('inspectSource sums up the rows after expand, types and where', async () => {
  const { count, fields } = await inspectSource(BILLS, {
    expand: ['line'],
    types: { 'line.n': 'number' },
    where: 'line.n>0',
  });
  expect([count, fields.find(({ path }) => path === 'line.n').types]).toEqual([2, ['number']]);
});
