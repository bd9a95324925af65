import { expect, test } from 'vitest';
import { pass, simpleTrinomial } from '../index.js';

test('gives one of three outcomes, from any truthy or falsy results', () => {
  const both = simpleTrinomial(pass<number>);
  expect([both(1, 2), both(1, 0), both(0, 2), both(0, 0)]).toEqual([true, false, false, undefined]);
});

test('the second check tests the second value, and both get the extra arguments', () => {
  const around = simpleTrinomial(
    (low: number, middle: number) => low < middle,
    (high: number, middle: number) => high > middle,
  );
  expect([around(1, 9, 5), around(1, 2, 5), around(9, 1, 5)]).toEqual([true, false, undefined]);
});
