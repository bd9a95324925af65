import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowsOf } from '../../../test/rows.js';
import { converted } from '../../../test/sources.js';

const SHOP =
  '<shop><o n="1"><is><i s="a"/><i s="b"/></is></o><o n="2"><is><i s="c"/></is></o><o n="3"><is/></o><o n="4"/></shop>';

test('expand gives a row for each item, and keeps a row whose list is empty or absent', async () => {
  expect(await converted(SHOP, { to: 'csv', records: 'shop.o', expand: ['is.i'] })).toMatchObject({
    text: 'n,is.i.s\n1,a\n1,b\n2,c\n3,\n4,\n',
    warnings: [],
  });
});

test('keepEmpty: false drops those rows', async () => {
  const { rows } = await rowsOf(SHOP, { records: 'shop.o', expand: ['is.i[*]'], keepEmpty: false });
  expect(rows.map(({ n }) => n)).toEqual(['1', '1', '2']);
});

test('lists on the way are expanded too', async () => {
  const { rows } = await rowsOf(
    [
      {
        a: [
          { k: 1, b: [1, 2] },
          { k: 2, b: [] },
        ],
      },
    ],
    { expand: ['a.b'] },
  );
  expect(rows).toEqual([{ a: { k: 1, b: 1 } }, { a: { k: 1, b: 2 } }, { a: { k: 2 } }]);
});

test.each([
  [undefined, ['1x', '1y', '1z', '2x', '2y', '2z']],
  ['zip', ['1x', '2y', 'z']],
])('separate lists combine by %s', async (lists, pairs) => {
  const { rows } = await rowsOf([{ a: [1, 2], b: ['x', 'y', 'z'] }], { expand: ['a', 'b'], lists });
  expect(rows.map(({ a = '', b }) => a + b)).toEqual(pairs);
});

test('lists that combine to too many rows are refused with the line', async () => {
  const list = Array(1001).fill(0);
  await expect(rowsOf([{ a: list, b: list }], { expand: ['a', 'b'] })).rejects.toMatchObject({
    code: 'LIMIT',
    line: 1,
  });
});

test('every item is in exactly one row, in order, beside its parent', async () => {
  const lists = fc.array(fc.array(fc.integer()), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(lists, async (all) => {
      const { rows } = await rowsOf(
        all.map((item, id) => ({ id, item })),
        { expand: ['item'] },
      );
      expect(rows).toEqual(
        all.flatMap((items, id) => (items.length ? items.map((item) => ({ id, item })) : [{ id }])),
      );
    }),
  );
});

test('a list that no row has is a warning with the nearest', async () => {
  const { warnings } = await rowsOf([{ items: [1] }], { expand: ['item'] });
  expect(warnings).toEqual([
    { code: 'PATH_UNMATCHED', message: expect.stringContaining('Did you mean "items"?') },
  ]);
});

test('pivot makes columns of names, in their order, and a list of a repeated one', async () => {
  const map =
    '<m><n><t k="z" v="1"/><t k="7" v="2"/><t k="z" v="3"/></n><n><t k="__proto__" v="4"/></n><n/></m>';
  expect(await converted(map, { to: 'csv', records: 'm.n', pivot: { t: ['k', 'v'] } })).toMatchObject({
    text: 't.z,t.7,t.__proto__\n"[""1"",""3""]",2,\n,,4\n"",,\n',
    warnings: [],
  });
});

test("pivot takes an element's text, and works within a list that is expanded", async () => {
  const xml = '<r><o><i><p n="a">1</p><p n="b"/></i><i><p n="a">2</p></i></o></r>';
  const { rows, warnings } = await rowsOf(xml, {
    records: 'r.o',
    expand: ['i'],
    pivot: { 'i.p': ['n', 'text'] },
  });
  expect([rows, warnings]).toEqual([[{ i: { p: { a: '1', b: null } } }, { i: { p: { a: '2' } } }], []]);
});

test.each([
  [{ k: 'a', v: 1, unit: 'kg' }, '"unit"'],
  [{ k: 'a', v: 1, more: { notes: ['x'] } }, '"more.notes"'],
  [{ v: 1 }, 'no single "k"'],
  [{ k: ['a', 'b'], v: 1 }, 'no single "k"'],
  [{ k: 'a', value: 1 }, '"value"'],
  ['loose', 'no single "k"'],
])('pivot warns of what it leaves out of %j', async (pair, words) => {
  const { warnings } = await rowsOf([{ t: [pair] }], { pivot: { t: ['k', 'v'] } });
  expect(warnings).toEqual([{ code: 'PIVOT_LEFT_OUT', line: 1, message: expect.stringContaining(words) }]);
  expect(warnings[0].settings).toContainEqual({ name: 'expand', value: ['t'] });
});

test.each([
  { expand: 'a' },
  { expand: ['a[0]'] },
  { pivot: { a: ['k'] } },
  { pivot: 'a' },
  { head: -1 },
  { fileField: '' },
  { drop: [1] },
])('%j is refused', async (settings) => {
  await expect(rowsOf([{ a: [] }], settings)).rejects.toMatchObject({
    code: 'BAD_OPTION',
    settings: [{ name: Object.keys(settings)[0] }],
  });
});
