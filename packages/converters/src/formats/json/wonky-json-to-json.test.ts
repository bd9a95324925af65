import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactJson } from '../../../test/json-samples.js';
import { outcomeOf } from '../../../test/outcome.js';
import { stringifyJson, wonkyJsonToJson } from '../../index.js';

const read = (text: string, options = {}) =>
  outcomeOf((watch) => wonkyJsonToJson(text, { ...options, ...watch }));

test.each([
  [`['say "hi"', "won't", 'won\\'t']`, ['say "hi"', "won't", "won't"]],
  ["['O'Neill', 'the cats' toys', '']", ["O'Neill", "the cats' toys", '']],
  [
    '{größe: 1, $a_b: 2, content-type: 3, 404: 4, \\u0061: 5}',
    { größe: 1, $a_b: 2, 'content-type': 3, 404: 4, a: 5 },
  ],
  ['{a: [1,], b: {c: 2,},}', { a: [1], b: { c: 2 } }],
  ['// one\n[1, /* two\n */ 2 # three\n]/**/', [1, 2]],
  ["['// kept', '/* kept */', '# kept', 'True']", ['// kept', '/* kept */', '# kept', 'True']],
  ['[True, False, None, nan, inf, -inf]', [true, false, null, NaN, Infinity, -Infinity]],
  ['((), (1,), (1, (2, 3)))', [[], [1], [1, [2, 3]]]],
  ["{u'k': u'v', u: 1}", { k: 'v', u: 1 }],
  ["'\\x41\\u00e9\\U0001F600\\v\\0\\/\\\\'", 'Aé😀\v\0/\\'],
  ["'a\\\nb\\\r\nc\\\u2028d\te'", 'abcd\te'],
  ['[.5, 5., +1, 0x1F, -0Xa, 1.e2, +Infinity, -NaN]', [0.5, 5, 1, 31, -10, 100, Infinity, NaN]],
  ['[0x20000000000001, +9007199254740993]', [9007199254740993n, 9007199254740993n]],
  ['\u00a0[\v1\f,\ufeff2\u2028]', [1, 2]],
  ['```json\n{"a": "```"}\n```\n', { a: '```' }],
])('%j', (text, value) => {
  expect(read(text)).toEqual({ value, warnings: [] });
});

test.each(['C:\\data', 'C:\\users', 'C:\\x', '\\01', '\\U99999999'])(
  'the unknown escape in %s stays, with a warning',
  (path) => {
    expect(read(`\n'${path}'`)).toMatchObject({
      value: path,
      warnings: [{ code: 'UNKNOWN_ESCAPE', line: 2 }],
    });
  },
);

test.each([
  '',
  '// only a comment',
  '[1] /* open',
  '[,]',
  '[1,,2]',
  '(1]',
  '{a}',
  '{“a”: 1}',
  "['a' 'b']",
  "{a: 'x' b: 'y'}",
  '[010]',
  '[undefined]',
  '[1 + 1]',
  '(() => 1)()',
  'Here it is: {}',
  '{} {}',
])('%j is an error', (text) => {
  expect(read(text).error?.code).toBe('BAD_JSON');
});

test('no part of a document is completed', () => {
  const text = "{'a': [1, (2, None)], /* c */ b: {\"c\": 'd'}}";
  for (let length = 0; length < text.length; length++) {
    expect(read(text.slice(0, length)).error?.code).toBe('BAD_JSON');
  }
});

test('lines are counted through comments and continued strings', () => {
  expect(read("/*\r\n*/ ['a\\\nb', ?]").error).toMatchObject({ line: 3, column: 5 });
});

test('differentQuote takes the place of the apostrophe', () => {
  expect(read("```\n[`a'b`, ``, `\\``]\n```", { differentQuote: '`' }).value).toEqual(["a'b", '', '`']);
  expect(read('[#a#]', { differentQuote: '#' }).value).toEqual(['a']);
  expect(read("['a']", { differentQuote: '`' }).error?.code).toBe('BAD_JSON');
});

test.each(['', "''", 'a', ',', 5])('differentQuote %j is refused', (differentQuote) => {
  expect(read('1', { differentQuote }).error?.code).toBe('BAD_OPTION');
});

test('a bare __proto__ is an own key', () => {
  expect(Object.keys(wonkyJsonToJson('{__proto__: {a: 1}}') as object)).toEqual(['__proto__']);
});

test('tuples count towards maxDepth', () => {
  expect(read('('.repeat(600)).error?.code).toBe('LIMIT');
});

test('JSON means the same here', () => {
  fc.assert(
    fc.property(exactJson, (value) => {
      expect(read(`(${stringifyJson(value)},)`)).toEqual({ value: [value], warnings: [] });
    }),
  );
});

test('a key that starts like the one in the row before is read in full', () => {
  expect(read("[{a: 1}, {ab: 2}, {a: 3}, {'a': 4}, {'a:': 5}]").value).toEqual([
    { a: 1 },
    { ab: 2 },
    { a: 3 },
    { a: 4 },
    { 'a:': 5 },
  ]);
});
