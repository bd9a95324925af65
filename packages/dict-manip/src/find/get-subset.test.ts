import { expect, test } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { getSubset, getSubsetValues } from '../index.js';

test('keeps the keys that exist', () => {
  const data = { a: undefined, 'b.c': 1, b: { c: 2 } };
  expect(getSubset(data, 'b.c', 'a', 'z', 'valueOf')).toStrictEqual({ 'b.c': 1, a: undefined });
  expect(getSubset(new ProxyDict({ a: 1 }), 'a', 'z')).toEqual({ a: 1 });
});

test('takes the keys as a list too', () => {
  expect(getSubset({ a: 1, b: 2, 'a,b': 3 }, ['a', 'b'])).toEqual({ a: 1, b: 2 });
});

test('a Set or an iterator of keys is not taken for one absent key', () => {
  const data = { a: 1, b: 2, c: 3 };
  expect(getSubset(data, new Set(['a', 'c']) as never)).toEqual({ a: 1, c: 3 });
  expect(getSubsetValues(data, new Map([['b', 0]]).keys() as never)).toEqual([2]);
});
