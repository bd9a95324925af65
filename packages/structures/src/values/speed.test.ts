import { expect, test } from 'vitest';
import { Speed } from '../index.js';

test.each([
  [1, 1, '1 time per 1 second'],
  [0, 0.5, '0 times per 0.5 seconds'],
  [1, 60, '1 time per 60 seconds'],
])('%d in %d prints as %s', (number, duration, text) => {
  expect(`${new Speed(number, duration)}`).toBe(text);
});

test('compares by rate', () => {
  const [slow, fast] = [new Speed(90, 10), new Speed(10, 1)];
  expect([slow.rate, slow < fast, slow > fast, slow >= new Speed(9, 1)]).toEqual([9, true, false, true]);
});

test('cannot change', () => {
  expect(() => Object.assign(new Speed(1, 1), { number: 2 })).toThrow(TypeError);
});

test.each<[any, any]>([
  [-1, 1],
  [NaN, 1],
  [Infinity, 1],
  ['1', 1],
  [1, 0],
  [1, -1],
  [1, NaN],
  [1, Infinity],
])('%o in %o is out of range', (number, duration) =>
  expect(() => new Speed(number, duration)).toThrow(RangeError),
);
