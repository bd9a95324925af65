import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plain, ProxyDict } from '../../test/proxy-dict.js';
import { anyDict, anyKey, anyValue, errorOf, frozen } from '../../test/support.js';
import { dig, dug, formatPath } from '../index.js';

test('creates a list only for [n]', () => {
  expect(dug({}, 'a.0[0].b', 1)).toEqual({ a: { 0: [{ b: 1 }] } });
  expect(dug({}, ['a', '0', 0], 1)).toEqual({ a: { 0: [1] } });
  expect(dug({ a: {} }, 'a[0]', 1)).toEqual({ a: { 0: 1 } });
});

test('writes in place, replacing null and undefined on the way', () => {
  const data = { a: null, b: undefined, list: [1, 2] };
  expect(dug(dug(dug(dug(data, 'a.x', 1), 'b[0]', 2), 'list[-1]', 3), 'list.2', 4)).toBe(data);
  expect(data).toEqual({ a: { x: 1 }, b: [2], list: [1, 3, 4] });
});

test('writes into a Map and a Proxy', () => {
  expect(dug(new Map(), 'a.b', 1)).toEqual(new Map([['a', { b: 1 }]]));
  expect(plain(dug(new ProxyDict({ a: {} }), 'a.b[0].c', 1))).toEqual({ a: { b: [{ c: 1 }] } });
});

test.each([
  ['text.x', 'PATH_BLOCKED', ['text']],
  ['zero.x.y', 'PATH_BLOCKED', ['zero']],
  ['fn.prototype.x', 'PATH_BLOCKED', ['fn']],
  ['list.x', 'PATH_BLOCKED', ['list']],
  ['list.length', 'PATH_BLOCKED', ['list']],
  [['list', 0.5], 'PATH_BLOCKED', ['list']],
  ['list[-2]', 'BAD_INDEX', ['list', -2]],
  ['list[10002]', 'BAD_INDEX', ['list', 10_002]],
  ['list.99999999999', 'BAD_INDEX', ['list', '99999999999']],
  ['none.fresh[-1].x', 'BAD_INDEX', ['none', 'fresh', -1]],
  [[], 'BAD_PATH', []],
])('%j is %s, and changes nothing', (text, code, path) => {
  const data = frozen({ text: 'abc', zero: 0, fn: Date, list: [1], none: null });
  expect(errorOf(() => dug(data, text, 1))).toMatchObject({ code, path });
});

test('an index may be 10,000 past the end', () => {
  expect(dug([1], '[10001]', 2)).toHaveLength(10_002);
});

test('dig reads what dug wrote, or else nothing changed', () => {
  const keys = fc.array(fc.oneof(anyKey, fc.integer({ min: -2, max: 3 })), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(anyDict, keys, anyValue, (original, path, value) => {
      const data = structuredClone(original);
      try {
        dug(data, formatPath(path), value);
      } catch (error) {
        expect(['PATH_BLOCKED', 'BAD_INDEX']).toContain(error.code);
        expect(data).toEqual(original);
        return;
      }
      expect(dig(data, formatPath(path))).toBe(value);
    }),
  );
});
