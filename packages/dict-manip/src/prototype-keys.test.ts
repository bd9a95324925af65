import { describe, expect, test } from 'vitest';
import { plain, ProxyDict } from '../test/proxy-dict.js';
import { branchesOf, errorOf } from '../test/support.js';
import {
  convertTuplishDict,
  deletePath,
  DictBuilder,
  dug,
  flatten,
  getSubset,
  getValFromPath,
  hasPath,
  mergeToDict,
  mergeTuplishPair,
  nestUnderKeys,
  pickPaths,
  removeIn,
  reshape,
  setIn,
  setOwn,
  tuplesToDict,
  unflatten,
  union,
  unionAll,
  unionCopy,
  updateIn,
} from './index.js';

type Writer = (outer: string, inner: string) => unknown;

const dictOf = (outer, inner) => ({ [outer]: { [inner]: 1 } });

/** Each makes `{ [outer]: { [inner]: 1 } }` from the two keys. */
const writers: Record<string, Writer> = {
  setOwn: (outer, inner) => {
    const dict = {};
    setOwn(dict, outer, { [inner]: 1 });
    return dict;
  },
  dug: (outer, inner) => dug({}, `${outer}.${inner}`, 1),
  'dug with keys': (outer, inner) => dug({}, [outer, inner], 1),
  'dug into a Proxy': (outer, inner) => plain(dug(new ProxyDict(), [outer, inner], 1)),
  unflatten: (outer, inner) => unflatten({ [`${outer}.${inner}`]: 1 }),
  flatten: (outer, inner) => dug(flatten({ [outer]: {} }), [outer, inner], 1),
  setIn: (outer, inner) => setIn({}, [outer, inner], 1),
  'setIn beside them': (outer, inner) => removeIn(setIn(dictOf(outer, inner), [outer, 'x'], 2), [outer, 'x']),
  'setIn with wildcards': (outer, inner) => setIn({ [outer]: { [inner]: 0 } }, '*.*', 1),
  updateIn: (outer, inner) => updateIn({}, [outer, inner], (held) => held ?? 1),
  pickPaths: (outer, inner) => pickPaths(dictOf(outer, inner), [outer, inner]),
  'unflatten with a separator': (outer, inner) => unflatten({ [`${outer}/${inner}`]: 1 }, { separator: '/' }),
  unionAll: (outer, inner) => unionAll([{}, dictOf(outer, inner)], { skipUndefined: true }),
  'nested fields': (outer, inner) => reshape({}, { [outer]: { fields: { [inner]: { value: 1 } } } })[0],
  'a default': (outer, inner) => reshape({}, { [outer]: { from: 'x', default: { [inner]: 1 } } })[0],
  'DictBuilder from pairs': (outer, inner) => new DictBuilder([[outer, { [inner]: 1 }]]).build(),
  union: (outer, inner) => union({}, dictOf(outer, inner)),
  'unionCopy of a': (outer, inner) => unionCopy(dictOf(outer, inner), {}),
  'unionCopy of b': (outer, inner) => unionCopy({ [outer]: {} }, dictOf(outer, inner)),
  mergeToDict: (outer, inner) => mergeToDict(dictOf(outer, inner), {}),
  mergeTuplishPair: (outer, inner) => mergeTuplishPair([outer, inner, 1], {}),
  convertTuplishDict: (outer, inner) => convertTuplishDict([[outer, inner, 1]]),
  nestUnderKeys: (outer, inner) => nestUnderKeys(1, outer, inner),
  tuplesToDict: (outer, inner) => tuplesToDict([outer, tuplesToDict([inner, 1])]),
  getSubset: (outer, inner) => getSubset(dictOf(outer, inner), outer),
  reshape: (outer, inner) => reshape({ x: { [inner]: 1 } }, { [outer]: 'x' })[0],
  'new DictBuilder': (outer, inner) => new DictBuilder(dictOf(outer, inner)).build(),
  'DictBuilder set': (outer, inner) => new DictBuilder().set([outer, inner], 1).build(),
  'DictBuilder pullFrom': (outer, inner) => new DictBuilder().pullFrom([1], 0, [outer, inner]).build(),
  'DictBuilder updateFrom': (outer, inner) =>
    new DictBuilder().updateFrom({ [inner]: 1 }, { as: outer }).build(),
  'DictBuilder with a class': (outer, inner) =>
    new DictBuilder({}, { clazz: class {} }).set([outer, inner], 1).build({ strict: false }),
};

const inherited = () =>
  [Object, Object.prototype, Object.prototype.toString].map(Object.getOwnPropertyDescriptors);

describe.each([
  ['__proto__', 'polluted'],
  ['__proto__', '__proto__'],
  ['constructor', 'prototype'],
  ['toString', 'polluted'],
])('the keys %s and %s', (outer, inner) => {
  test.each(Object.entries(writers))('are own data after %s', (_, write) => {
    const before = inherited();
    const result = write(outer, inner);
    expect(JSON.stringify(result)).toBe(`{"${outer}":{"${inner}":1}}`);
    for (const dict of branchesOf(result)) expect(Object.getPrototypeOf(dict)).toBe(Object.prototype);
    expect(inherited()).toEqual(before);
  });

  test('are absent until written', () => {
    expect(hasPath({}, [outer])).toBe(false);
    expect(getValFromPath([], outer)).toBeUndefined();
    expect(deletePath({}, [outer, 'valueOf'])).toBe(false);
    expect(new DictBuilder().has(outer)).toBe(false);
  });
});

test('an object that spells __proto__ is no way around the guard', () => {
  const key: any = ['__proto__'];
  const dict = {};
  setOwn(dict, key, { polluted: 1 });
  expect(Object.keys(dict)).toEqual(['__proto__']);
  expect(errorOf(() => dug({}, [key, 'polluted'], 1)).code).toBe('BAD_PATH');
  expect(errorOf(() => tuplesToDict([key, {}])).code).toBe('BAD_ARGUMENT');
});
