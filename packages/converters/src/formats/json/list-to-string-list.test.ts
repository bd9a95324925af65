import { expect, test } from 'vitest';
import { listToStringList } from '../../index.js';

test.each([
  [[], ''],
  [['tea'], 'tea'],
  [['tea', 'milk'], 'tea and milk'],
  [['tea', 2, null], 'tea, 2, and null'],
])('%j is %j', (items, text) => {
  expect(listToStringList(Object.freeze(items))).toBe(text);
});

test('takes another conjunction, and any iterable', () => {
  expect(listToStringList(new Set([1, 2]), { conjunction: 'or' })).toBe('1 or 2');
  expect(listToStringList([1, 2, 3], { conjunction: 'or' })).toBe('1, 2, or 3');
});
