import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDict, branchesOf, frozen } from '../../test/support.js';
import { union, unionCopy } from '../index.js';

const arrays = fc.constantFrom('replace', 'concat', 'unique');

test('shares no dict or list with its inputs', () => {
  fc.assert(
    fc.property(anyDict, anyDict, arrays, (a, b, mode) => {
      const merged = unionCopy(frozen(a), frozen(b), { arrays: mode });
      expect(branchesOf(merged).filter(Object.isFrozen)).toEqual([]);
    }),
  );
});

test('gives what union gives', () => {
  fc.assert(
    fc.property(anyDict, anyDict, arrays, (a, b, mode) => {
      const inPlace = union(structuredClone(a), b, { arrays: mode });
      expect(JSON.stringify(unionCopy(a, b, { arrays: mode }))).toBe(JSON.stringify(inPlace));
    }),
  );
});

test('a dict that an input holds twice is merged in one place only', () => {
  const shared = { x: 1 };
  expect(unionCopy({ a: shared, b: shared }, { a: { x: 2 } })).toEqual({ a: { x: 2 }, b: { x: 1 } });
});
