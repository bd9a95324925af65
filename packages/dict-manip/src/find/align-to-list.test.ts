import { expect, test } from 'vitest';
import { alignToList } from '../index.js';

test("follows a list or a dict's keys", () => {
  expect(alignToList(['c', 'a', 'z'], { a: undefined, c: 3 }, { default: 0 })).toEqual([3, undefined, 0]);
  expect(alignToList({ z: 0, a: 0 }, { a: 1 })).toEqual([undefined, 1]);
});
