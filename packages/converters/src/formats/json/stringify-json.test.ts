import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainJson } from '../../../test/json-samples.js';
import { outcomeOf } from '../../../test/outcome.js';
import { stringifyJson } from '../../index.js';

const write = (value: unknown, options = {}) =>
  outcomeOf((watch) => stringifyJson(value, { ...options, ...watch }));

class Point {
  x = 1;
}

test.each([
  [{ a: [-(10n ** 25n)] }, '{"a":[-10000000000000000000000000]}'],
  [[-0], '[-0]'],
  [{ a: undefined, b: 1, c: undefined }, '{"b":1}'],
  [{ at: new Date(0) }, '{"at":"1970-01-01T00:00:00.000Z"}'],
  [{ k: { toJSON: (key: string) => [key, 1n] } }, '{"k":["k",1]}'],
  [{ toJSON: 'data', n: 1n }, '{"toJSON":"data","n":1}'],
  [[new Point(), Object.create(null), Object('s'), Object(2), Object(3n)], '[{"x":1},{},"s",2,3]'],
  [Object.fromEntries([['__proto__', 1n]]), '{"__proto__":1}'],
])('value %# is written without a warning', (value, text) => {
  expect(write(value)).toEqual({ value: text, warnings: [] });
});

test.each([NaN, -Infinity, undefined, new Date(NaN)])('%s in a list is null, with one warning', (value) => {
  expect(write({ a: [1, value, value] })).toEqual({
    value: '{"a":[1,null,null]}',
    warnings: [{ code: 'WRITTEN_AS_NULL', message: expect.stringContaining('"a[1]"') }],
  });
});

test.each([
  ['a Map', new Map([[1, 2]])],
  ['a Set', new Set([1])],
  ['a RegExp', /a/],
  ['an Error', new Error('lost')],
  ['a Promise', Promise.resolve(1)],
  ['Uint8Array', new Uint8Array(1)],
  ['a function', () => 1],
  ['a symbol', Symbol('s')],
])('%s is an error that names its path', (kind, value) => {
  expect(write({ a: [{ b: value }] }).error).toMatchObject({
    code: 'BAD_VALUE',
    reason: expect.stringContaining(`${kind} at "a[0].b"`),
  });
});

test('undefined alone is an error', () => {
  expect(write(undefined).error?.code).toBe('BAD_VALUE');
});

test('a cycle is an error, and a shared value is not', () => {
  const loop: any = { list: [] };
  loop.list.push(loop, loop);
  expect(write(loop).error).toMatchObject({ code: 'CYCLE', reason: expect.stringContaining('"list[0]"') });
  const wrapper: any = { toJSON: () => [wrapper] };
  expect(write(wrapper).error?.code).toBe('CYCLE');
  const shared = [1n];
  expect(stringifyJson([shared, shared])).toBe('[[1],[1]]');
});

test('a dict that throws on a missing key is written through its own keys', () => {
  const target = Object.assign(Object.create({ [Symbol.for('dictkit.dict')]: true }), { a: 1 });
  const strict = new Proxy(target, { get: (_, key) => target[key] ?? expect.unreachable(String(key)) });
  expect(stringifyJson([strict])).toBe('[{"a":1}]');
});

test.each([-1, 1.5, 11, 'x', null])('indent %j is refused', (indent) => {
  expect(write([1], { indent }).error?.code).toBe('BAD_OPTION');
});

test('the fast and the general path write what JSON.stringify writes', () => {
  fc.assert(
    fc.property(plainJson, fc.constantFrom(undefined, 0, 2, '\t'), (value, indent) => {
      const expected = JSON.stringify(value, null, indent);
      expect(stringifyJson(value, { indent })).toBe(expected);
      expect(stringifyJson({ toJSON: () => value }, { indent })).toBe(expected);
    }),
  );
});
