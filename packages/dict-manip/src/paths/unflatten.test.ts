import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDict, anyValue, errorOf, frozen } from '../../test/support.js';
import { flatten, unflatten } from '../index.js';

test('undoes flatten', () => {
  const anyList = fc.array(anyValue, { minLength: 1 });
  fc.assert(
    fc.property(fc.oneof(anyDict, anyList), (data) => {
      expect(JSON.stringify(unflatten(frozen(flatten(data))))).toBe(JSON.stringify(data));
    }),
  );
});

test('restores a list longer than the gap that dug allows', () => {
  const data = { list: Array(10_500).fill(0) };
  expect(unflatten(flatten(data))).toEqual(data);
});

test('does not write into its input', () => {
  expect(unflatten(frozen({ a: {}, 'a.b': 1 }))).toEqual({ a: { b: 1 } });
});

test.each([
  [{ a: 1, 'a.b': 2 }],
  [{ 'a.b': 2, a: 1 }],
  [{ a: 1, '["a"]': 2 }],
  [{ a: new Map(), 'a.b': 2 }],
  [{ 'a[0]': 1, 'a.b': 2 }],
])('refuses to lose a value of %j', (flat) => {
  expect(errorOf(() => unflatten(flat))).toMatchObject({ code: 'PATH_BLOCKED', path: ['a'] });
});

test('refuses a path of more than 512 keys', () => {
  expect(errorOf(() => unflatten({ [Array(513).fill('k').join('.')]: 1 })).code).toBe('TOO_DEEP');
});

test('with a separator, indexes in any order make a list, unless one is missing or the dict was given', () => {
  expect(unflatten({ a_1: 'y', a_0: 'x', b_1: 'y', c: { 0: 'x' } }, { separator: '_' })).toStrictEqual({
    a: ['x', 'y'],
    b: { 1: 'y' },
    c: { 0: 'x' },
  });
  expect(errorOf(() => unflatten({ a: 1, a_b: 2 }, { separator: '_' })).code).toBe('PATH_BLOCKED');
});
