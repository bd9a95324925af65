import { expect, test } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { errorOf } from '../../test/support.js';
import {
  alignToList,
  convertTuplishDict,
  DictBuilder,
  flatten,
  getOneOfKeys,
  getValFromPath,
  mergeTuplishPair,
  parsePath,
  reshape,
  tuplesToDict,
  unflatten,
  union,
  unionAll,
  unionCopy,
} from '../index.js';

const builder = () => new DictBuilder({}, { other: { a: {} } });

test.each<[string, (options: any) => unknown]>([
  ['arrays', (options) => union({}, {}, options)],
  ['arrays', (options) => unionCopy({}, {}, options)],
  ['skipUndefined', (options) => unionAll([], options)],
  ['separator', (options) => flatten({}, options)],
  ['separator', (options) => unflatten({}, options)],
  ['wildcards', (options) => parsePath('a', options)],
  ['keepEmpty', (options) => reshape({}, {}, options)],
  ['default', (options) => getValFromPath({}, 'a', options)],
  ['default', (options) => getOneOfKeys({}, [], options)],
  ['default', (options) => alignToList([], {}, options)],
  ['allPairs', (options) => tuplesToDict(options)],
  ['unsafe', (options) => mergeTuplishPair(['a', 1], {}, options)],
  ['pairName', (options) => convertTuplishDict([], options)],
  ['clazz', (options) => new DictBuilder({}, options)],
  ['other', (options) => builder().use(options)],
  ['transformer', (options) => builder().pullFromOther('a', 'b', options)],
  ['default', (options) => builder().getOneOfKeysFromOther('b', ['a'], options)],
  ['valIsList', (options) => builder().updateFromOther(options)],
  ['classes', (options) => builder().updateFromList([], options)],
  ['strict', (options) => builder().build(options)],
])('a misspelt %s is refused, unless another option is known (%#)', (name, call) => {
  expect(errorOf(() => call({ [name.slice(0, -1)]: 1 }))).toMatchObject({
    code: 'BAD_ARGUMENT',
    message: expect.stringContaining(`Did you mean "${name}"?`),
  });
  expect(() => [{}, { [name]: undefined, unrelated: 1 }].forEach(call)).not.toThrow();
});

test('a third dict, or a bare mode, is not taken for options', () => {
  const target = {};
  for (const third of [{ c: 1 }, 'concat'] as any[])
    expect(errorOf(() => union(target, { b: 1 }, third)).code).toBe('BAD_ARGUMENT');
  expect(target).toEqual({});
});

test('the index that reduce and map pass is harmless', () => {
  expect([{ a: 1 }, { b: { c: 2 } }].reduce(unionCopy as any)).toEqual({ a: 1, b: { c: 2 } });
  expect([{ a: [1] }, {}].map(flatten).map(unflatten)).toEqual([{ a: [1] }, {}]);
});

test('options may be a dict that throws for a missing key', () => {
  expect(unionCopy({ a: [1] }, { a: [2] }, new ProxyDict({ arrays: 'concat' }))).toEqual({ a: [1, 2] });
});
