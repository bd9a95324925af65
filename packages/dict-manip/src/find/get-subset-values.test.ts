import { expect, test } from 'vitest';
import { getSubsetValues } from '../index.js';

test('gives one value for each key', () => {
  expect(getSubsetValues({ a: 1, b: null }, 'b', 'valueOf', 'a', 'a')).toEqual([null, undefined, 1, 1]);
});
