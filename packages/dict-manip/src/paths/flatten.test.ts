import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { anyDict, errorOf } from '../../test/support.js';
import { dig, flatten, unflatten } from '../index.js';

test('keys each value by its path, keeping empty dicts and lists', () => {
  const when = new Date(0);
  expect(flatten({ a: { 'x.y': 1, 0: [when, {}] }, '': [] })).toEqual({
    'a["x.y"]': 1,
    'a.0[0]': when,
    'a.0[1]': {},
    '[""]': [],
  });
});

test('reads a Proxy, and refuses a value', () => {
  expect(flatten(new ProxyDict({ a: [{ b: 1 }] }))).toEqual({ 'a[0].b': 1 });
  expect(errorOf(() => flatten(new Map())).code).toBe('NOT_A_DICT');
});

test('each key is a path to its value', () => {
  fc.assert(
    fc.property(anyDict, (data) => {
      for (const [path, value] of Object.entries(flatten(data))) expect(dig(data, path)).toEqual(value);
    }),
  );
});

test('a separator joins keys and indexes as they are', () => {
  const data = { DB: { 'a.b': 1, HOSTS: ['x', { _P: 2 }], NONE: [], BY_ID: { 7: 3 } }, END_: 4 };
  const flat = {
    'DB__a.b': 1,
    DB__HOSTS__0: 'x',
    DB__HOSTS__1___P: 2,
    DB__NONE: [],
    DB__BY_ID__7: 3,
    END_: 4,
  };
  expect(flatten(data, { separator: '__' })).toEqual(flat);
  expect(unflatten(flat, { separator: '__' })).toEqual(data);
});

test.each([
  [{ a: { b__c: 1 } }, ['a', 'b__c']],
  [{ a_: { b: 1 } }, ['a_']],
])('%j would not split apart again', (data, path) => {
  expect(errorOf(() => flatten(data, { separator: '__' }))).toMatchObject({ code: 'BAD_PATH', path });
});

test.each(['', 1])('%j is no separator', (separator: any) => {
  for (const call of [flatten, unflatten])
    expect(errorOf(() => call({}, { separator })).code).toBe('BAD_ARGUMENT');
});

test('what a separator joins comes apart as it was, up to dicts that are keyed like lists', () => {
  const asDicts = (data) =>
    JSON.stringify(data, (_, value) => (Array.isArray(value) && value.length > 0 ? { ...value } : value));
  fc.assert(
    fc.property(anyDict, fc.constantFrom('/', '.', '..', '0'), (data, separator) => {
      let flat;
      try {
        flat = flatten(data, { separator });
      } catch (error) {
        expect(String(error.path.at(-1))).toContain(separator[0]);
        return;
      }
      expect(asDicts(unflatten(flat, { separator }))).toBe(asDicts(data));
    }),
  );
});
