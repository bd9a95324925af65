import { describe, expect, test } from 'vitest';
import { converted } from '../../../test/sources.js';
import type { ConvertSettings } from '../../index.js';

const xml = (...rows: string[]) => `<all>${rows.map((row, n) => `<r n="${n}">${row}</r>`).join('')}</all>`;

async function notesOf(input: string, settings: ConvertSettings = {}) {
  const notes: Record<string, unknown> = {};
  await converted(input, {
    to: 'csv',
    onNote: ({ code, settings }) => (notes[code] = settings),
    ...settings,
  });
  return notes;
}

test.each<[string, string, ConvertSettings?]>([
  [xml('<t>a</t>', '<t>b</t><t>c</t>', ''), 'n\tt|0\t["a"]|1\t["b","c"]|2\t'],
  [xml('<t>a</t><z>1</z>', '<t u="m">b</t>', '<t/>'), 'n\tt.text\tt.u\tz|0\ta\t\t1|1\tb\tm\t|2\t\t\t'],
  [xml('<t/>', '<t><u>1</u></t>', '<t>\n  </t>'), 'n\tt.u|0\t|1\t1|2\t'],
  [xml('<t> </t>', '<t u="m">b</t>'), 'n\tt.text\tt.u|0\t \t|1\tb\tm'],
  [xml('<t>a</t><t u="m">b</t>', '<t/>'), 'n\tt|0\t[{"text":"a"},{"u":"m","text":"b"}]|1\t[{}]'],
  [xml('<t>a</t>', '<t><text>b</text><text>c</text></t>'), 'n\tt.#text\tt.text|0\ta\t|1\t\t["b","c"]'],
  [xml('<t>a</t>', '<t u="m">b</t>'), 'v.text\tv.u|a\t|b\tm', { fields: { v: 't' } }],
  [xml('Is <b>this</b> all?', ''), 'n\tb\ttext|0\tthis\tIs this all?|1\t\t'],
  ['[{"a":null,"z":1},{"a":{"x":2}},{"a":[]},{"a":{}}]', 'a.x\tz|\t1|2\t|\t|\t'],
  ['[{"a":1},{"a":[2]},{"a":null,"z":3}]', 'a\tz|[1]\t|[2]\t|\t3'],
  ['[{"a":{"x":1}},{"a":2}]', 'a.x\ta|1\t|\t2'],
  ['{"l":[{"z":{"y":1,"7":2},"3":4}]}', 'z.y\tz.7\t3|1\t2\t4'],
  [xml('<t>a</t>', '<t>b</t><t>c</t>'), 'n\tt|0\ta|1\tb; c', { join: '; ' }],
  [
    '[{"a":[1,null,true],"b":[[1]]},{"a":[],"b":[2]},{"a":[-1]}]',
    'a\tb|1++true\t[[1]]|\t[2]|-1\t',
    { join: '+' },
  ],
  ['a\n1\n', 'x|1', { fields: { x: 'a[*]' }, lists: 'collect', join: '+' }],
])('%s has one column for each field: %j', async (input, lines, settings) => {
  const { text, warnings } = await converted(input, { to: 'tsv', ...settings });
  const unquoted = text.replace(/"((?:[^"]|"")*)"/g, (_, cell) => cell.replaceAll('""', '"'));
  expect([unquoted.slice(0, -1).replaceAll('\n', '|'), warnings]).toEqual([lines, []]);
});

test('a key with a dot shares the column of a nested one, but not in one row', async () => {
  expect((await converted('[{"a.b":1},{"a":{"b":2}}]', { to: 'csv' })).text).toBe('a.b\n1\n2\n');
  await expect(converted('{"a":1}\n{"a.b":1,"a":{"b":2}}\n', { to: 'csv' })).rejects.toMatchObject({
    code: 'COLUMN_CLASH',
    line: 2,
  });
});

test('an item that holds the separator is a warning', async () => {
  const { warnings } = await converted('{"a":["x"]}\n{"a":["y;z"]}\n', { to: 'csv', join: ';' });
  expect(warnings).toMatchObject([{ code: 'JOIN_AMBIGUOUS', line: 2 }]);
});

test.each([
  [5000, []],
  [12_000, ['MANY_COLUMNS']],
])('%i columns are all written, and warned of as %j', async (count, codes) => {
  const byId = Object.fromEntries(Array.from({ length: count }, (_, id) => [`k${id}`, 1]));
  const { text, warnings } = await converted(JSON.stringify({ all: [{ byId }] }), { to: 'csv' });
  expect([text.split('\n')[1]!.split(',').length, warnings.map(({ code }) => code)]).toEqual([count, codes]);
});

test.each([{ maxMemoryBytes: 1e6 }, { maxColumns: 1000 }])(
  'more columns than %j allows are refused',
  async (limits) => {
    const lines = Array.from({ length: 2000 }, (_, id) => `{"k${id}":1}\n`).join('');
    await expect(converted(lines, { to: 'csv', limits })).rejects.toMatchObject({
      code: 'LIMIT',
      reason: expect.stringContaining('`keyField`'),
    });
  },
);

test.each<[ConvertSettings, string]>([
  [{ to: 'jsonl' }, '{"n":"0","t":[{"text":"a"}]}\n{"n":"1","t":[{"u":"m"},{}]}'],
  [{}, '{"all":{"r":[{"n":"0","t":[{"text":"a"}]},{"n":"1","t":[{"u":"m"},{}]}]}}'],
  [{ to: 'xml' }, '<all><r n="0"><t>a</t></r><r n="1"><t u="m" /><t /></r></all>'],
])('uniform gives other outputs one form too, with %j', async (settings, output) => {
  const input = xml('<t>a</t>', '<t u="m"/><t/>');
  expect((await converted(input, { uniform: true, indent: 0, ...settings })).text).toBe(`${output}\n`);
});

describe('notes', () => {
  test.each([
    [xml('<ls><l k="a" q="1"/><l k="b"/></ls>', ''), { name: 'expand', value: ['ls.l'] }],
    [xml('<t k="a" v="1"/><t k="b" v="2"/>', ''), { name: 'pivot', value: { t: ['k', 'v'] } }],
    [xml('<t name="a">1</t><t name="b">2</t>', ''), { name: 'pivot', value: { t: ['name', 'text'] } }],
  ])('offer what opens the list in %s', async (input, offer) => {
    expect((await notesOf(input)).LIST_IN_CELL).toEqual([offer]);
    expect((await notesOf(input, { [offer.name]: offer.value })).LIST_IN_CELL).toBeUndefined();
  });

  test.each([
    ['<a:t xmlns:a="u">1</a:t>', '<b:t xmlns:b="u">2</b:t>', true],
    ['<a:t xmlns:a="u">1</a:t>', '<t xmlns="u">2</t>', true],
    ['<a:t xmlns:a="u">1</a:t>', '<b:t xmlns:b="v">2</b:t>', false],
    ['<a:t xmlns:a="u" xmlns:b="u" xmlns="u" k="1">1</a:t>', '', false],
  ])('of %s and %s offer to strip namespaces: %j', async (first, second, isOffered) => {
    expect('TWIN_PREFIXES' in (await notesOf(xml(first, second)))).toBe(isOffered);
  });
});
