import { expect, test } from 'vitest';
import { plain, ProxyDict } from '../../test/proxy-dict.js';
import { errorOf, frozen } from '../../test/support.js';
import { mergeTuplishPair } from '../index.js';

test('creates dicts, and overwrites the last key', () => {
  const builder = { a: { b: { old: 1 }, kept: 2 } };
  expect(mergeTuplishPair(['a', 'b', 3], builder)).toBe(builder);
  expect(mergeTuplishPair(['n', 0, true, 4], builder)).toStrictEqual({
    a: { b: 3, kept: 2 },
    n: { 0: { true: 4 } },
  });
  expect(plain(mergeTuplishPair(['a', 'b', 'c', 1], new ProxyDict()))).toEqual({ a: { b: { c: 1 } } });
});

test.each([[5], [null], [[]], [new Map()]])('%j blocks the way', (blocker) => {
  const builder = frozen({ a: blocker });
  expect(mergeTuplishPair(['a', 0, 1], builder)).toBe(builder);
  expect(errorOf(() => mergeTuplishPair(['a', 0, 1], builder, { unsafe: true }))).toMatchObject({
    code: 'PATH_BLOCKED',
    path: ['a'],
  });
});

test.each([[[]], [['a']], [['a', {}, 1]]])('%j is no pair', (pair) => {
  expect(mergeTuplishPair(pair, {})).toEqual({});
  expect(errorOf(() => mergeTuplishPair(pair, {}, { unsafe: true })).code).toBe('BAD_PATH');
});

test('a key that is no primitive is located by the keys before it', () => {
  expect(errorOf(() => mergeTuplishPair(['a', 'b', [], 1], {}, { unsafe: true })).path).toEqual(['a', 'b']);
});
