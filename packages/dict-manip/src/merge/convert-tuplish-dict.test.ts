import { expect, test } from 'vitest';
import { frozen } from '../../test/support.js';
import { convertTuplishDict } from '../index.js';

test('reads lists as pairs, and searches other lists deeper', () => {
  const data = [['a', 1], ['b', 'c', 2], [{ pair: ['d', 3] }, { pair: ['e', 4] }], ['alone'], ['a', 5]];
  expect(convertTuplishDict(data)).toEqual({ a: 5, b: { c: 2 }, d: 3, e: 4 });
});

test('reads named keys and values, where a list of keys is a path', () => {
  const data = [{ k: 'a', v: [1] }, { k: ['b', 'c'], v: null }, { k: {}, v: 3 }, { k: [], v: 4 }, { k: 'd' }];
  expect(convertTuplishDict(data, { keyName: 'k', valName: 'v' })).toEqual({ a: [1], b: { c: null } });
});

test('equal names hold the whole pair', () => {
  const data = [
    { kv: ['a', 1], note: 'x' },
    { other: ['b', 2], note: 'y' },
  ];
  expect(convertTuplishDict(data, { keyName: 'kv', valName: 'kv' })).toEqual({ a: 1 });
});

test('pairName says where the pairs are, and one name alone does not count', () => {
  const data = {
    rows: [
      { id: 1, p: ['a', 1] },
      { id: 2, p: [['b', 2]] },
    ],
  };
  expect(convertTuplishDict(data, { pairName: 'p', keyName: 'id' })).toEqual({ a: 1, b: 2 });
});

test("a later pair does not write into the caller's data", () => {
  expect(
    convertTuplishDict(
      frozen([
        ['a', { x: 1 }],
        ['a', 'y', 2],
      ]),
    ),
  ).toEqual({ a: { x: 1, y: 2 } });
});
