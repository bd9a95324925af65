import { expect, test } from 'vitest';
import { errorOf } from '../../test/support.js';
import { getValFromPath } from '../index.js';

test('a string is one key, and an array is a path', () => {
  const data = { 'a.b': 1, a: { b: [2, undefined] } };
  expect(getValFromPath(data, 'a.b')).toBe(1);
  expect(getValFromPath(data, ['a', 'b', 0])).toBe(2);
  expect(getValFromPath(data, ['a', 'b', 1], { default: 3, unsafe: true })).toBeUndefined();
});

test('an absent path gives the default, or an error if unsafe', () => {
  expect(getValFromPath({ a: 5 }, ['a', 'b', 'c'], { default: 0 })).toBe(0);
  expect(
    errorOf(() => getValFromPath({ a: 5 }, ['a', 'b', 'c'], { default: 0, unsafe: true })),
  ).toMatchObject({
    code: 'PATH_NOT_FOUND',
    path: ['a', 'b'],
  });
});

test('further keys continue the path, up to the options', () => {
  const data = { a: { 'b.c': [7] } };
  expect(getValFromPath(data, 'a', 'b.c', 0)).toBe(7);
  expect(getValFromPath(data, 'a', 'z', { default: 1 })).toBe(1);
  expect(errorOf(() => getValFromPath(data, 'a', 'z', { unsafe: true })).path).toEqual(['a', 'z']);
});
