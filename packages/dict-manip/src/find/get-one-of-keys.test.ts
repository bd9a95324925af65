import { expect, test } from 'vitest';
import { errorOf } from '../../test/support.js';
import { getOneOfKeys } from '../index.js';

test('gives the first that is present, or the default', () => {
  expect(getOneOfKeys({ a: { b: null }, c: 1 }, ['a.b', ['a', 'b'], 'c'], { default: 2 })).toBeNull();
  expect(getOneOfKeys({}, ['a'], { default: 2 })).toBe(2);
});

test('does not take a string for a list of its letters', () => {
  expect(errorOf(() => getOneOfKeys({ a: 1 }, 'ab' as any)).code).toBe('BAD_ARGUMENT');
});

test('null is the source itself', () => {
  expect(getOneOfKeys({ b: 1 }, ['a', null, 'b'])).toEqual({ b: 1 });
});
