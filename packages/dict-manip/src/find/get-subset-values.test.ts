import { expect, test } from 'vitest';
import { getSubsetValues } from '../index.js';

test('gives one value for each key', () => {
  expect(getSubsetValues({ a: 1, b: null }, 'b', 'valueOf', 'a', 'a')).toEqual([null, undefined, 1, 1]);
});

test('takes the keys as a list too', () => {
  expect(getSubsetValues({ a: 1, b: 2 }, ['b', 'a'])).toEqual([2, 1]);
});
