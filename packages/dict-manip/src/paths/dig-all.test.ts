import { expect, test } from 'vitest';
import { frozen } from '../../test/support.js';
import { digAll, EACH_ITEM, EACH_VALUE } from '../index.js';

const shop = frozen({ aisles: { a: { bins: [{ n: 1 }, {}, { n: null }] }, b: { bins: { n: 2 } }, c: {} } });

test('lists the matches in order, taking a lone value as a list of one', () => {
  expect(digAll(shop, 'aisles.*.bins[*].n')).toEqual([1, null, 2]);
  expect(digAll(shop, ['aisles', EACH_VALUE, 'bins', EACH_ITEM, 'n'])).toEqual([1, null, 2]);
  expect(digAll({ a: null }, 'a[*]')).toEqual([null]);
});

test('a match that is a list stays one match', () => {
  expect(digAll([[1, 2], [3]], '[*]')).toEqual([[1, 2], [3]]);
  expect(digAll({ a: [1] }, 'a')).toEqual([[1]]);
});

test('* matches nothing in a list or a string, and the values of a Map', () => {
  expect(digAll({ a: [1], b: 'text', c: new Map([['k', 2]]) }, '*.*')).toEqual([2]);
});

test('a quoted star, or one in an array of keys, is a key', () => {
  expect(digAll({ '*': 1, b: 2 }, '["*"]')).toEqual([1]);
  expect(digAll({ '*': 1, b: 2 }, ['*'])).toEqual([1]);
});

test("the result is never the data's own list", () => {
  const list = [1];
  expect(digAll(list, '[*]')).not.toBe(list);
});
