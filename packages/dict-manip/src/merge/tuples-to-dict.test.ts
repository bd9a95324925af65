import { expect, test } from 'vitest';
import { errorOf } from '../../test/support.js';
import { tuplesToDict } from '../index.js';

test('applies allPairs first, from any iterable', () => {
  const allPairs = new Map([
    ['a', 1],
    ['b', 2],
  ]).entries();
  expect(Object.entries(tuplesToDict(['c', 4], ['a', 3], { allPairs }))).toEqual([
    ['a', 3],
    ['b', 2],
    ['c', 4],
  ]);
  expect(tuplesToDict()).toEqual({});
});

test.each([[['a']], [['a', 1, 2]], [[{}, 1]], ['ab']])('refuses %j as a pair', (pair: any) => {
  const error = errorOf(() => tuplesToDict(['fine', 1], pair));
  expect(error).toMatchObject({ code: 'BAD_ARGUMENT', message: expect.stringContaining('pair 1') });
});
