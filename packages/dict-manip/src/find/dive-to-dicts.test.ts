import { expect, test } from 'vitest';
import { diveToDicts } from '../index.js';

test('searches lists and one-key dicts, and does not enter a match', () => {
  const first = { id: 1, child: { id: 9 } };
  const data = { wrap: [first, [[{ only: { id: null } }]], { a: { id: 8 }, b: 0 }, {}, 'text', null] };
  expect([...diveToDicts(data, 'id')]).toEqual([first, { id: null }]);
  expect(diveToDicts(data, 'id').next().value).toBe(first);
});

test('needs every key', () => {
  expect([...diveToDicts([{ a: 1 }, { a: 1, b: 2 }], 'a', 'b')]).toEqual([{ a: 1, b: 2 }]);
});

test('without keys, yields each outermost dict', () => {
  expect([...diveToDicts([{}, [{ a: {} }], new Map()])]).toEqual([{}, { a: {} }]);
});
