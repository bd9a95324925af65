import { expect, test } from 'vitest';
import { converted } from '../../../test/sources.js';
import type { ConvertSettings } from '../../index.js';

const table = (input: string, fields: ConvertSettings['fields'], settings: ConvertSettings = {}) =>
  converted(input, { to: 'csv', fields, ...settings });

test('columns follow the fields, numeric names, late values and nested dicts included', async () => {
  const input = '{"c":3}\n{"a":1,"b":{"x":4,"y":5}}\n';
  const { text } = await table(input, [
    ['z', 'a'],
    ['2024', 'b'],
    ['1', 'c'],
  ]);
  expect(text).toBe('z,2024.x,2024.y,1\n,,,3\n1,4,5,\n');
});

test.each([
  ['product', 'a,b\n1,3\n1,4\n2,3\n2,4\n'],
  ['zip', 'a,b\n1,3\n2,4\n'],
  ['collect', 'a,b\n"[1,2]","[3,4]"\n'],
] as const)('lists combine by %s', async (lists, text) => {
  expect((await table('{"a":[1,2],"b":[3,4]}', { a: 'a[*]', b: 'b[*]' }, { lists })).text).toBe(text);
});

test('too many combinations are an error that names the way out', async () => {
  const list = JSON.stringify(Array(1001).fill(0));
  await expect(table(`[{},\n{"a":${list},"b":${list}}]`, { a: 'a[*]', b: 'b[*]' })).rejects.toMatchObject({
    code: 'LIMIT',
    line: 2,
    reason: expect.stringContaining('`lists`'),
  });
});

test.each<[string, string, ConvertSettings?]>([
  ['City', 'CITY'],
  ['city', 'city'],
  ['Price [EUR]', 'price [eur]'],
  ['No.', 'No.'],
  ['a.b', '["A.B"]'],
  ['Ship.City', 'ship.city', { nested: true }],
])('the header %s is matched by %s', async (header, path, settings) => {
  expect(await table(`${header},other\nx,y\n`, { v: path }, settings)).toMatchObject({
    text: 'v\nx\n',
    warnings: [],
  });
});

test('an exact header wins, and an ambiguous one is not guessed', async () => {
  const { text, warnings } = await table('id,ID\n1,2\n', { a: 'ID', b: 'Id' });
  expect([text, warnings[0]!.code]).toEqual(['a,b\n2,\n', 'FIELD_UNMATCHED']);
});

test.each([
  ['to.twon', 'to.town'],
  ['town', 'to.town'],
  ['Total', 'total'],
  ['line.part', 'lines[*].part'],
])('the unmatched path %s suggests %s', async (path, nearest) => {
  const input = '[{"total":1,"to":{"town":"Ely"},"lines":[{"part":"p"}]}]';
  const { text, warnings } = await table(input, { t: 'total', v: { from: path, default: 'none' } });
  expect(text).toBe('t,v\n1,none\n');
  expect(warnings).toEqual([
    { code: 'FIELD_UNMATCHED', message: expect.stringContaining(`Did you mean "${nearest}"?`) },
  ]);
});

test('a field that only the last row has, or only its second path finds, is matched', async () => {
  const input = `${'{"a":1}\n'.repeat(2000)}{"late":2}\n`;
  expect((await table(input, { late: 'late', either: { from: ['no', 'a'] } })).warnings).toEqual([]);
});

test('a path that finds one element but not several is a warning', async () => {
  const input = '<r>\n<o><i k="a"/></o>\n<o><i k="b"/><i k="c"/></o></r>';
  expect((await table(input, { k: 'i.k' }, { records: 'r.o' })).warnings).toEqual([
    { code: 'FIELD_MEETS_LIST', line: 3, message: expect.stringContaining('"i[*].k"') },
  ]);
});

test('a path to the text of an element that has attributes in only some rows is a warning', async () => {
  const input = '<r><o><p unit="kg">1</p></o>\n<o><p>2</p></o></r>';
  expect((await table(input, { p: 'p.text' }, { records: 'r.o' })).warnings).toMatchObject([
    { code: 'FIELD_MEETS_TEXT', line: 2 },
  ]);
  expect(await table(input, { p: 'p.text' }, { xml: 'full' })).toMatchObject({
    text: 'p\n1\n2\n',
    warnings: [],
  });
});

test('with `nested`, a header that ends in a dot is still one key', async () => {
  expect((await table('No.,a.b\n1,2\n', { n: 'no.', b: 'a.b' }, { nested: true })).text).toBe('n,b\n1,2\n');
});

test('paths of attributes are the same when the output is XML', async () => {
  const { text } = await table('<r><o n="1"/></r>', { '@no': 'n' }, { to: 'xml', indent: 0 });
  expect(text).toBe('<rows><row no="1" /></rows>\n');
});

test('names that JavaScript reserves are ordinary', async () => {
  expect(
    (
      await table('__proto__,b\n1,2\n', [
        ['__proto__', '__proto__'],
        ['toString', 'b'],
      ])
    ).text,
  ).toBe('__proto__,toString\n1,2\n');
});

test.each<[any]>([
  [{}],
  [{ a: 5 }],
  [{ a: 'b[' }],
  [{ a: { from: [] } }],
  [{ a: { from: 7 } }],
  [{ a: { from: 'a', defualt: 1 } }],
  [{ a: { from: 'a', transformer: 'upper' } }],
  [
    [
      ['a', 'a'],
      ['a', 'b'],
    ],
  ],
])('the fields %j are refused', async (fields) => {
  await expect(table('a,b\n1,2\n', fields)).rejects.toMatchObject({ code: 'BAD_OPTION' });
});
