import { expect, test } from 'vitest';
import { frozen } from '../../test/support.js';
import { deletePath } from '../index.js';

test('deletes from a dict, a Map and a list', () => {
  const data = { a: { b: undefined }, map: new Map([['k', 1]]), list: [1, 2, 3, 4] };
  for (const path of ['a.b', 'map.k', 'list.0', 'list[-2]']) expect(deletePath(data, path)).toBe(true);
  expect(data).toStrictEqual({ a: {}, map: new Map(), list: [2, 4] });
});

test.each([['x.y'], ['list[1]'], ['list[-2]'], ['list.length'], ['text[0]'], [[]]])(
  'leaves %j alone',
  (path) => {
    expect(deletePath(frozen({ list: [1], text: 'abc' }), path)).toBe(false);
  },
);
