import { removeIn, setIn, updateIn } from '@dictkit/dict-manip';
import { expect, test } from 'vitest';
import { Dict, DictObject, KeyError } from '../index.js';

test.each([
  ['content-type', 'content_type'],
  ['größe (cm)', 'größe__cm_'],
  ['हिन्दी नाम', 'हिन्दी_नाम'],
  ['𠮷 👍', '𠮷__'],
  ['1st place', '1st_place'],
  ['US$ total', 'US__total'],
])('%j answers to %s', (key, token) => {
  expect(new Dict({ list: [{ [key]: 1 }] }).list[0][token]).toBe(1);
});

test('an identifier has no token', () => {
  expect(() => new Dict({ $ref: 1 })._ref).toThrow(KeyError);
});

test('a key and its token are one slot, listed once', () => {
  const dict = new Dict();
  dict['a b'] = 1;
  dict.a_b += 1;
  DictObject.update(dict, { a_b: DictObject.get(dict, 'a_b') + 1 });
  new Proxy(dict, {}).a_b += 1;
  expect([Reflect.ownKeys(dict), dict['a b'], 'a_b' in dict, Object.hasOwn(dict, 'a_b')]).toEqual([
    ['a b'],
    4,
    true,
    true,
  ]);
  delete dict.a_b;
  expect(['a b' in dict, 'a_b' in dict]).toEqual([false, false]);
});

test('a real key wins over a token, in either order', () => {
  for (const dict of [new Dict({ 'a b': 1, a_b: 2 }), Dict.update(new Dict(), { a_b: 2, 'a b': 1 })]) {
    expect([dict.a_b, Dict.copy(dict).a_b, Dict.export(dict)]).toEqual([2, 2, { 'a b': 1, a_b: 2 }]);
    delete dict.a_b;
    expect(dict.a_b).toBe(1);
  }
});

test('a token that fits two keys throws when used, until one goes', () => {
  const dict = new Dict({ 'a b': 1, 'a-b': 2 });
  for (const use of [
    () => dict.a_b,
    () => (dict.a_b = 3),
    () => delete dict.a_b,
    () => Dict.update(dict, { z: 1, a_b: 3 }),
  ]) {
    expect(use).toThrow('this token fits "a b" and "a-b"');
    expect(use).toThrow(expect.objectContaining({ name: 'KeyError', code: 'AMBIGUOUS_TOKEN' }));
  }
  expect([Dict.get(dict, 'a_b', 0), Dict.export(dict)]).toEqual([0, { 'a b': 1, 'a-b': 2 }]);
  delete dict['a b'];
  expect(dict.a_b).toBe(2);
});

test('tokens work on copies, and when frozen', () => {
  const dict = new Dict({ 'a b': { 'c d': 1 } });
  for (const same of [Dict.copy(dict), Dict.deepCopy(dict), new Dict(dict), Object.freeze(dict)]) {
    expect([same.a_b.c_d, same instanceof Dict, same instanceof DictObject]).toEqual([1, true, true]);
  }
});

test('it takes the options of a DictObject', () => {
  expect(new Dict({ a: {} }, { defaultTo: null }).a.b).toBeNull();
});

test('original and export walk mixed data', () => {
  const mixed = { 'not dict': [new Dict({ 'a b': { 'c d': 1 } }), 2] };
  const both = { 'c d': 1, c_d: 1 };
  expect(Dict.original(mixed)).toStrictEqual({ 'not dict': [{ 'a b': { 'c d': 1 } }, 2] });
  expect(Dict.export(mixed)).toStrictEqual({ 'not dict': [{ 'a b': both, a_b: both }, 2] });
  expect([Dict.original(1), Dict.export(null)]).toEqual([1, null]);
});

test('original and export keep cycles', () => {
  const dict = new Dict();
  dict['my self'] = dict;
  const [original, exported] = [Dict.original(dict), Dict.export(dict)];
  expect([original['my self'] === original, exported.my_self === exported]).toEqual([true, true]);
});

test('a changed copy changes the key that a token stands for', () => {
  const reply = new Dict({ 'all headers': { 'max-age': 1 } });
  expect(setIn(reply, 'all_headers.max_age', 5)).toStrictEqual({ 'all headers': { 'max-age': 5 } });
  expect(updateIn(reply, 'all_headers.*', (age) => age + 1)).toStrictEqual({
    'all headers': { 'max-age': 2 },
  });
  expect(removeIn(reply, 'all_headers.max_age')).toStrictEqual({ 'all headers': {} });
  expect(reply.all_headers.max_age).toBe(1);
});
