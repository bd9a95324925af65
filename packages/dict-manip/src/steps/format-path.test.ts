import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyKey } from '../../test/support.js';
import { EACH_ITEM, EACH_VALUE, formatPath, parsePath } from '../index.js';

test('quotes only the keys that need it', () => {
  expect(formatPath(['a b', '0', 0, 'x.y', '', '*', EACH_ITEM, EACH_VALUE])).toBe(
    'a b.0[0]["x.y"][""]["*"][*].*',
  );
});

test('writes what parsePath reads back', () => {
  const step = fc.oneof(anyKey, fc.integer(), fc.constantFrom(EACH_ITEM, EACH_VALUE));
  fc.assert(
    fc.property(fc.array(step, { minLength: 1 }), (keys) => {
      expect(parsePath(formatPath(keys))).toEqual(keys);
    }),
  );
});
