import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plain, ProxyDict } from '../../test/proxy-dict.js';
import { anyValue, errorOf, frozen } from '../../test/support.js';
import { union } from '../index.js';

test('recurses into dicts in place, and lets anything else win', () => {
  const inner = { kept: 1, changed: 1 };
  const target = { inner, a: { x: 1 }, b: 1, c: [1, 2], d: 1 };
  expect(union(target, { inner: { changed: 2 }, a: null, b: { y: 2 }, c: [3], d: undefined })).toBe(target);
  expect(target).toStrictEqual({
    inner: { kept: 1, changed: 2 },
    a: null,
    b: { y: 2 },
    c: [3],
    d: undefined,
  });
  expect(target.inner).toBe(inner);
});

test('does not take a Map, a Date or an instance apart', () => {
  const source = { map: new Map([['b', 2]]), date: new Date(1), url: new URL('https://a.example') };
  const merged = union({ map: new Map([['a', 1]]), date: new Date(0), url: { x: 1 } }, source);
  for (const key of Object.keys(source)) expect(merged[key]).toBe(source[key]);
});

test('merges into and from a Proxy', () => {
  const merged = union(new ProxyDict({ a: { x: [1] } }), new ProxyDict({ a: { x: [2], y: {} } }), {
    arrays: 'concat',
  });
  expect(plain(merged)).toEqual({ a: { x: [1, 2], y: {} } });
});

test('a cycle in the source leaves the target as it was', () => {
  const source: any = { first: 1 };
  source.self = source;
  expect(errorOf(() => union(frozen({}), source)).code).toBe('CYCLE');
});

test('refuses what is no dict, and an unknown option', () => {
  expect(errorOf(() => union({}, [])).message).toBe('Expected source to be a dict, got a list');
  expect(errorOf(() => union(new Map(), {})).code).toBe('NOT_A_DICT');
  expect(errorOf(() => union({}, {}, { arrays: 'append' as any })).message).toBe(
    'Expected arrays to be one of replace, concat, unique, got "append"',
  );
});

describe("arrays: 'unique'", () => {
  const unique = (a, b) => union({ list: a }, { list: b }, { arrays: 'unique' }).list;

  test('drops deep-equal repeats, keeping the first', () => {
    const items = () => [NaN, { a: [1], b: 2 }, new Date(0), /x/g, new Set([1, {}]), new Map([['k', {}]])];
    expect(unique([...items(), NaN], [{ b: 2, a: [1] }, new Set([{}, 1]), ...items()])).toEqual(items());
  });

  test('keeps values that only look alike', () => {
    class Secret {}
    const items = [
      0,
      '0',
      null,
      undefined,
      [],
      {},
      new Map(),
      new Set(),
      [1, 2],
      [2, 1],
      { 0: 1, 1: 2 },
      { a: undefined },
    ];
    const instances = [new Date(0), new Date(1), /x/, /x/g, new Secret(), new Secret()];
    expect(unique(items, instances)).toHaveLength(items.length + instances.length);
  });

  test('agrees with comparing every pair', () => {
    fc.assert(
      fc.property(fc.array(anyValue), fc.array(anyValue), (a, b) => {
        const all = [...a, ...b];
        const firsts = all.filter(
          (item, index) => all.findIndex((other) => isDeepStrictEqual(item, other)) === index,
        );
        expect(unique(a, b)).toEqual(firsts);
      }),
    );
  });
});
