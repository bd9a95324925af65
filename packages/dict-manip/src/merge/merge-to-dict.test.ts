import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plain, ProxyDict } from '../../test/proxy-dict.js';
import { anyDict, branchesOf, frozen } from '../../test/support.js';
import { mergeToDict } from '../index.js';

test.each([
  [1, 1, [1, 1]],
  [[1], [[2], 3], [1, [2], 3]],
  [null, [2], [null, 2]],
  [undefined, 2, [undefined, 2]],
  [1, { x: 2 }, [1, { x: 2 }]],
  [{ x: 1 }, [2], { x: 1 }],
  [{ x: 1 }, { x: 2, y: 3 }, { x: [1, 2], y: 3 }],
])('%j and then %j give %j', (held, value, merged) => {
  expect(mergeToDict({ key: value }, { key: structuredClone(held) })).toEqual({ key: merged });
  expect(plain(mergeToDict({ key: value }, new ProxyDict({ key: held })))).toEqual({ key: merged });
});

test('collects over many calls, without changing a list that it was given', () => {
  const builder = { n: frozen([0]) };
  for (const n of [1, 2, 3]) expect(mergeToDict({ n }, builder)).toBe(builder);
  expect(builder).toEqual({ n: [0, 1, 2, 3] });
});

test('never shares or changes data', () => {
  fc.assert(
    fc.property(fc.array(anyDict), (sources) => {
      const builder = {};
      for (const data of frozen(sources)) mergeToDict(data, builder);
      expect(branchesOf(builder).filter(Object.isFrozen)).toEqual([]);
    }),
  );
});
