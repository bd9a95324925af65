import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDict, branchesOf, errorOf, frozen } from '../../test/support.js';
import { union, unionAll, unionCopy } from '../index.js';

test('is unionCopy of one layer after another, and shares nothing', () => {
  const layer = fc.oneof(anyDict, fc.constantFrom(null, undefined));
  fc.assert(
    fc.property(
      fc.array(layer, { maxLength: 4 }),
      fc.constantFrom('replace', 'concat', 'unique'),
      (layers, arrays) => {
        const merged = unionAll(frozen(layers), { arrays });
        const expected = layers.reduce((below, next) => unionCopy(below, next ?? {}, { arrays }), {});
        expect(JSON.stringify(merged)).toBe(JSON.stringify(expected));
        expect(branchesOf(merged).filter(Object.isFrozen)).toEqual([]);
      },
    ),
  );
});

test('names the layer that is no dict', () => {
  expect(errorOf(() => unionAll([null, {}, []])).message).toBe('Expected layers[2] to be a dict, got a list');
  expect(errorOf(() => unionAll({} as any)).code).toBe('BAD_ARGUMENT');
});

test.each([union, unionCopy, (a, b, options) => unionAll([a, b], options)])(
  'skipUndefined leaves out unset keys at every depth, but not null',
  (merge) => {
    const flags = {
      a: undefined,
      b: null,
      c: { d: undefined },
      e: { f: undefined },
      g: [undefined],
      h: undefined,
    };
    expect(merge({ a: 1, b: 2, c: { d: 3 } }, flags, { skipUndefined: true })).toStrictEqual({
      a: 1,
      b: null,
      c: { d: 3 },
      e: {},
      g: [undefined],
    });
  },
);

test('layers that are not in a list are named as the fault', () => {
  expect(() => unionAll({ a: 1 } as never, { b: 2 } as never)).toThrow('Expected layers to be a list');
});
