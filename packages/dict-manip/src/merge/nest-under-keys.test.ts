import { expect, test } from 'vitest';
import { nestUnderKeys } from '../index.js';

test('makes a dict for each key, numbers included', () => {
  expect(nestUnderKeys('x', 'a.b', 0, ['c', 'd'])).toStrictEqual({ 'a.b': { 0: { c: { d: 'x' } } } });
  expect(nestUnderKeys('x')).toBe('x');
});
