import { expect, test } from 'vitest';
import { all } from '../../test/sources.js';
import { mergeSources, type MergeSourcesSettings } from '../index.js';

test.each<[string[], MergeSourcesSettings, string]>([
  [['{"a":{"x":1,"l":[1]}}', '{"a":{"l":[2]}}', '<a y="3"/>'], {}, '{"a":{"x":1,"l":[2],"y":"3"}}'],
  [['{"l":[1,2]}', '{"l":[2,3]}'], { arrays: 'unique' }, '{"l":[1,2,3]}'],
  [['{"a":1}', '[2]'], {}, '[2]'],
  [['z,9\na,b\n', 'z,8\nc,d\n'], { to: 'csv' }, 'z,8\nc,d'],
  [['z,9\na,b\n', 'z,8\nc,d\n'], { to: 'csv', arrays: 'concat' }, 'z,9,8\na,b,\nc,,d'],
  [['<a x="1" y="2"/>', '<a y="3"><b/></a>'], { to: 'xml' }, '<a x="1" y="3"><b /></a>'],
  [['<a y="2"/>', '{"a":{"y":3}}'], { to: 'xml' }, '<a><y>3</y></a>'],
  [['{"__proto__":{"x":1}}', '{"__proto__":{"y":2}}'], {}, '{"__proto__":{"x":1,"y":2}}'],
])('%j with %j', async (sources, settings, text) => {
  expect((await all(mergeSources(sources, { indent: 0, ...settings }))).join('')).toBe(`${text}\n`);
});

test('each warning follows the source that it is about, and the chosen rows are told', async () => {
  const events: unknown[] = [];
  let current: number | undefined;
  const pieces = mergeSources(['{l:[{"a":1}]}', '{}', '{l:[{"a":"=x"}]}'], {
    to: 'csv',
    onSource: (index) => (current = index),
    onWarning: ({ code }) => events.push([current, code]),
    onRows: (records) => events.push(records),
  });
  expect(await all(pieces)).toEqual(["a\n'=x\n"]);
  expect(events).toEqual([[0, 'WONKY_JSON'], [2, 'WONKY_JSON'], 'l', [undefined, 'FORMULA_ESCAPED']]);
});
