import { expect, test } from 'vitest';
import { diveToLowestLists } from '../index.js';

test('enters one-key dicts at the top, and then only lists', () => {
  expect([...diveToLowestLists({ a: { b: [[1], 2, { c: [3] }, [[], [4]]] } })]).toEqual([[1], [], [4]]);
  expect([...diveToLowestLists({ a: [1], b: [2] })]).toEqual([]);
});

test("next(true) searches a list's dicts before going on", () => {
  const outer = [0, { a: { b: [{ c: [1] }] } }, { x: [8], y: [9] }, { d: [2] }];
  const lists = diveToLowestLists([outer, [3]]);
  const found = [undefined, true, true, true, false, true].map((answer) => lists.next(answer).value);
  expect(found).toEqual([outer, [{ c: [1] }], [1], [2], [3], undefined]);
});
