import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { anyDict, anyKey, errorOf } from '../../test/support.js';
import { digGet, EACH_ITEM, formatPath } from '../index.js';

test.each([null, undefined, 0, '', false])('%j is found', (value) => {
  expect(digGet({ a: [value] }, 'a[0]', 'fallback')).toBe(value);
});

test.each([
  'list.length',
  'list[-2]',
  'list.-1',
  'list.00',
  'text.length',
  'text[0]',
  'fn.name',
  'proxy.x',
  'map.size',
])('%s is absent', (path) => {
  const data = { list: [1], text: 'abc', fn() {}, proxy: new ProxyDict(), map: new Map() };
  expect(digGet(data, path, 'fallback')).toBe('fallback');
});

test.each([['a..b'], ['a[*]'], [['a', EACH_ITEM]], [['a', undefined]], [undefined], [5]])(
  'the fallback does not hide the bad path %j',
  (path: any) => {
    expect(errorOf(() => digGet({}, path, 'fallback')).code).toBe('BAD_PATH');
  },
);

test('a string path, new or remembered, reads what its keys read', () => {
  const keys = fc.array(fc.oneof(anyKey, fc.integer({ min: -2, max: 2 })), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(anyDict, keys, (data, path) => {
      const expected = digGet(data, path, 'absent');
      expect(digGet(data, formatPath(path), 'absent')).toBe(expected);
      expect(digGet(data, formatPath(path), 'absent')).toBe(expected);
    }),
  );
});

test('stays right with more paths than it remembers', () => {
  const list = Array.from({ length: 25_000 }, (_, index) => index);
  expect(list.map((index) => digGet({ list }, `list[${index}]`))).toEqual(list);
});
