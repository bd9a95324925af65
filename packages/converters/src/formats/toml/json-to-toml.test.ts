import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardText, longInteger, nested } from '../../../test/awkward-values.js';
import { outcomeOf } from '../../../test/outcome.js';
import { converted, file } from '../../../test/sources.js';
import { jsonToToml, tomlToJson } from '../../toml.js';

const write = (value, options = {}) => outcomeOf((watched) => jsonToToml(value, { ...options, ...watched }));

test('any dict without null reads back', () => {
  const { dict } = nested(fc.oneof(awkwardText, fc.integer(), fc.double(), fc.boolean(), longInteger));
  const onWarning = ({ message }) => expect.unreachable(message);
  fc.assert(
    fc.property(dict, (dict) => void expect(tomlToJson(jsonToToml(dict), { onWarning })).toEqual(dict)),
  );
});

test.each([
  [[{ a: 1 }, { a: 2, b: { c: 3 } }], {}, '[[rows]]\na = 1\n\n[[rows]]\na = 2\n\n[rows.b]\nc = 3\n'],
  [[{ a: 1 }], { root: 'my pets' }, '[["my pets"]]\na = 1\n'],
  [[1, { a: 2 }], {}, 'rows = [ 1, { a = 2 } ]\n'],
  [[], {}, 'rows = []\n'],
  [{ a: 1 }, { root: 'top' }, '[top]\na = 1\n'],
])('writes %j with %j, whole or as a source', async (value, options, text) => {
  expect(write(value, options)).toEqual({ value: text, warnings: [] });
  expect((await converted(file('a.json', JSON.stringify(value)), { to: 'toml', ...options })).text).toBe(
    text,
  );
});

test('names the path of what it leaves out or changes', () => {
  const { value, warnings } = write({ a: { b: null }, c: [1, null], d: 2n ** 63n, e: new Date(0) });
  expect(value).toBe('c = [ 1 ]\nd = "9223372036854775808"\ne = 1970-01-01T00:00:00.000Z\n\n[a]\n');
  expect(warnings.map(({ code, message }) => [code, /"(.*)"/.exec(message)![1]])).toEqual([
    ['NULL_LEFT_OUT', 'a.b'],
    ['NULL_ITEM_LEFT_OUT', 'c[1]'],
    ['WRITTEN_AS_TEXT', 'd'],
  ]);
});

test.each([5, { a: '\ud800' }, { '\udc00': 1 }, { a: new Set() }, { a: () => {} }])('refuses %o', (value) => {
  expect(write(value).error?.code).toBe('BAD_VALUE');
});

test('a streamed row that is no dict cannot follow tables', async () => {
  await expect(converted(file('a.jsonl', '{"a":1}\n2\n'), { to: 'toml' })).rejects.toMatchObject({
    code: 'BAD_VALUE',
    line: 2,
  });
});
