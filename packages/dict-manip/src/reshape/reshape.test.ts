import { describe, expect, test, vi } from 'vitest';
import { errorOf, frozen } from '../../test/support.js';
import { EACH_ITEM, reshape } from '../index.js';

const trip = frozen({
  id: 3,
  days: [
    { n: 1, stops: [{ at: 'a' }, { at: 'b', fee: 5 }] },
    { n: 2, stops: [] },
    { n: 3, stops: { at: 'c' } },
  ],
  guides: ['x', 'y'],
});
const cells = (...args: Parameters<typeof reshape>) =>
  reshape(...args).map((row) => Object.values(row).join(' '));

test('fields through the same list move together, also in nested lists', () => {
  expect(
    reshape(trip, { id: 'id', at: 'days[*].stops[*].at', n: 'days[*].n', fee: '["days"][*].stops[*].fee' }),
  ).toStrictEqual([
    { id: 3, at: 'a', n: 1 },
    { id: 3, at: 'b', n: 1, fee: 5 },
    { id: 3, n: 2 },
    { id: 3, at: 'c', n: 3 },
  ]);
});

test('an absent or empty list still gives one row', () => {
  const fields = { a: 'none[*].x', b: { from: 'empty[*]', default: 0 } };
  expect(reshape({ empty: [] }, fields)).toStrictEqual([{ b: 0 }]);
  expect(reshape(null, fields, { lists: 'zip' })).toStrictEqual([{ b: 0 }]);
});

test('separate lists give every combination, the first slowest', () => {
  expect(cells(trip, { guide: 'guides[*]', n: 'days[*].n' })).toEqual([
    'x 1',
    'x 2',
    'x 3',
    'y 1',
    'y 2',
    'y 3',
  ]);
});

test('zip is as long as the longest list', () => {
  const fields = { id: 'id', guide: { from: 'guides[*]', default: '-' }, n: 'days[*].n' };
  expect(cells(trip, fields, { lists: 'zip' })).toEqual(['3 x 1', '3 y 2', '3 - 3']);
});

test("* walks a dict's values", () => {
  expect(cells({ by: { a: { n: 1, m: 2 }, b: { n: 3, m: 4 } } }, { n: 'by.*.n', m: 'by.*.m' })).toEqual([
    '1 2',
    '3 4',
  ]);
});

test('a transformer runs once on each value found, and never on a default', () => {
  const seen: unknown[] = [];
  const transformer = (value) => seen.push(value) && `<${value}>`;
  const fields = {
    id: { from: 'id', transformer },
    fee: { from: 'days[0].stops[*].fee', default: 0, transformer },
  };
  expect(cells(trip, fields)).toEqual(['<3> 0', '<3> <5>']);
  expect(seen).toEqual([3, 5]);
});

describe('several paths', () => {
  test('are tried in turn for each row, and null is found', () => {
    const record = { rate: 1, lines: [{ rate: null }, {}] };
    expect(reshape(record, { rate: { from: ['lines[*].rate', ['rate']] } })).toEqual([
      { rate: null },
      { rate: 1 },
    ]);
  });

  test('a list that is not needed adds no rows', () => {
    const fields = { v: { from: ['a[*]', 'b[*]'] } };
    expect(cells({ a: [1, 2], b: [7, 8, 9] }, fields)).toEqual(['1', '2']);
    expect(cells({ a: [], b: [7, 8] }, fields)).toEqual(['7', '8']);
  });

  test('each item may use another of its lists', () => {
    const fields = { v: { from: ['g[*].a[*]', 'g[*].b[*]'] } };
    expect(cells({ g: [{ a: [1, 2] }, { b: [3, 4] }] }, fields)).toEqual(['1', '2', '3', '4']);
  });
});

describe('collect', () => {
  const collect = (record, fields) => reshape(record, fields, { lists: 'collect' });

  test('gives one row whose lists line up', () => {
    const fields = {
      id: 'id',
      absent: 'absent',
      none: 'none[*]',
      n: { from: 'days[*].n', transformer: String },
      fee: 'days[*].stops[*].fee',
      free: { from: 'days[0].stops[*].fee', default: 0 },
    };
    expect(collect(trip, fields)).toStrictEqual([
      { id: 3, none: [], n: ['1', '2', '3'], fee: [[null, 5], [], [null]], free: [0, 5] },
    ]);
  });

  test.each([
    [{ a: [{ v: 1 }, {}], b: [{ v: 7 }] }, [1, null]],
    [{ a: [{}], b: [{ v: 7 }, {}] }, [7, null]],
    [{ b: [{}, {}], v: 5 }, [5, 5]],
    [{ v: 5 }, [5]],
  ])('of several paths in %j gives %j', (record, v) => {
    expect(collect(record, { v: { from: ['a[*].v', 'b[*].v', 'v'] } })).toEqual([{ v }]);
  });
});

test('too many rows are refused before any is built', () => {
  const list = Array(1001).fill(0);
  const transformer = vi.fn();
  const fields = { a: { from: 'a[*]', transformer }, b: 'b[*]' };
  expect(errorOf(() => reshape({ a: list, b: list }, fields))).toMatchObject({
    code: 'TOO_MANY_ROWS',
    path: ['b', EACH_ITEM],
  });
  expect(transformer).not.toHaveBeenCalled();
  expect(reshape({ a: list, b: list }, fields, { lists: 'zip' })).toHaveLength(1001);
});
