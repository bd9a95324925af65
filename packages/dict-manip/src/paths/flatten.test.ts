import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { anyDict, errorOf } from '../../test/support.js';
import { dig, flatten } from '../index.js';

test('keys each value by its path, keeping empty dicts and lists', () => {
  const when = new Date(0);
  expect(flatten({ a: { 'x.y': 1, 0: [when, {}] }, '': [] })).toEqual({
    'a["x.y"]': 1,
    'a.0[0]': when,
    'a.0[1]': {},
    '[""]': [],
  });
});

test('reads a Proxy, and refuses a value', () => {
  expect(flatten(new ProxyDict({ a: [{ b: 1 }] }))).toEqual({ 'a[0].b': 1 });
  expect(errorOf(() => flatten(new Map())).code).toBe('NOT_A_DICT');
});

test('each key is a path to its value', () => {
  fc.assert(
    fc.property(anyDict, (data) => {
      for (const [path, value] of Object.entries(flatten(data))) expect(dig(data, path)).toEqual(value);
    }),
  );
});
