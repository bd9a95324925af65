import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyKey, errorOf, frozen } from '../../test/support.js';
import { dig, digAll, formatPath, parsePath, reshape } from '../index.js';

const { pets } = frozen({
  pets: [
    { n: 0, kind: 'cat', age: 3, vet: { id: 9n }, 'a.b': 'x]' },
    { n: 1, kind: 'sea lion', age: '3', chip: true, host: 'a.example' },
    { n: 2, kind: 'cat', age: 3.5, chip: null, vet: undefined, note: '', list: ['3'] },
    null,
  ],
});

test.each([
  ['[kind=cat]', [0, 2]],
  ['[kind="sea lion"]', [1]],
  ['[kind=sea lion]', [1]],
  ['[kind=Cat]', []],
  ['[age=3]', [0, 1]],
  ['[age=3.5]', [2]],
  ['[age=3.0]', []],
  ['[chip=true]', [1]],
  ['[chip=null]', [2]],
  ['[vet=undefined]', []],
  ['[list=3]', []],
  ['[note=""]', [2]],
  ['[host=a.example]', [1]],
  ['[vet.id=9]', [0]],
  ['["a.b"="x]"]', [0]],
  ['[kind=cat][age=3]', [0]],
])('%s matches %j', (filter, found) => {
  expect(digAll(pets, `${filter}.n`)).toEqual(found);
  expect(digAll(pets, parsePath(`${filter}.n`))).toEqual(found);
  expect(formatPath(parsePath(`pets${filter}.n`))).toBe(`pets${filter}.n`);
});

test('any key and value can be quoted', () => {
  const text = fc.oneof(anyKey, fc.constantFrom('=', 'a=b', '"="'));
  fc.assert(
    fc.property(text, text, (key, value) => {
      const items = [{ [key]: value }, { [key]: `${value}!` }];
      expect(digAll(items, `[${JSON.stringify(key)}=${JSON.stringify(value)}]`)).toEqual([items[0]]);
    }),
  );
});

test('a lone value is a list of one', () => {
  expect(['[a=1].b', '[a=2].b'].map((path) => digAll({ a: 1, b: 5 }, path))).toEqual([[5], []]);
});

test('fields with one filter read the same item, however it is spelt', () => {
  expect(reshape(pets, { n: '[kind=cat].n', age: '[kind="cat"].age', lion: '[chip=true].n' })).toEqual([
    { n: 0, age: 3, lion: 1 },
    { n: 2, age: 3.5, lion: 1 },
  ]);
});

test.each([
  '[a=]',
  '[=b]',
  '[a==b]',
  '[a!=b]',
  '[a>=1]',
  '[a^=b]',
  '[a=~b]',
  '[a = b]',
  "[a='b']",
  '[a=*]',
  '[a="b]',
  '[a..b=c]',
  '[?(@.a=1)]',
  '[a=1&b=2]',
])('%s is refused, and not left to match nothing', (filter) =>
  expect(errorOf(() => digAll([], `x${filter}`))).toMatchObject({ code: 'BAD_PATH', position: 1 }),
);

test('a filter is a wildcard, which dig refuses', () => {
  for (const path of ['[n=0]', parsePath('[n=0]')])
    expect(errorOf(() => dig(pets, path)).code).toBe('BAD_PATH');
});

test('a parsed filter outlasts the ones that are remembered', () => {
  const path = parsePath('[n=1].kind');
  for (let n = 0; n < 1500; n++) parsePath(`[id=${n}]`);
  expect(digAll(pets, path)).toEqual(['sea lion']);
});
