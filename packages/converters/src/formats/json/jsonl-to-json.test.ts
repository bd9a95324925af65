import { describe, expect, test } from 'vitest';
import { codesOf, outcomeOf } from '../../../test/outcome.js';
import { jsonlToJson } from '../../index.js';

const read = (text: string, options = {}) =>
  outcomeOf((watch) => jsonlToJson(text, { ...options, ...watch }));

test('takes any line ends, blank lines and a last line without an end', () => {
  expect(jsonlToJson('\ufeff1\r\n \t\nnull\r"a\u2028b" \n\n [2]')).toEqual([1, null, 'a\u2028b', [2]]);
  expect(jsonlToJson('')).toEqual([]);
});

test('a long integer is exact on any line', () => {
  const long = 12345678901234567890n;
  expect(jsonlToJson(`${long}\n1\n{"a":-${long}}\r${long}`)).toEqual([long, 1, { a: -long }, long]);
});

test.each([
  ['1\r\n\r\n{"a":}\r\n', 3, 6],
  ['1\r2\r[3', 3, 3],
  ['{"a":\n1}\n', 1, 6],
  ['{"a":\r1}\n', 1, 6],
  [`["${'x'.repeat(2000)}",\n1]\n`, 1, 2005],
  ['{}\n{} {}\n', 2, 4],
  ['{},\n{}\n', 1, 3],
])('error %# names its line and column', (text, line, column) => {
  expect(read(text).error).toMatchObject({ code: 'BAD_JSON', line, column });
});

test('maxDepth applies to each line', () => {
  expect(read('[[1]]\n[[[]]]\n', { limits: { maxDepth: 2 } }).error).toMatchObject({
    code: 'LIMIT',
    line: 2,
  });
});

test('wonky: true reads wonky lines quietly, but keeps one value to a line', () => {
  expect(read("# log\n{'a': None},\n(1,)\n", { wonky: true })).toEqual({
    value: [{ a: null }, [1]],
    warnings: [],
  });
  expect(read('{\n}', { wonky: true }).error).toMatchObject({ line: 1 });
});

describe("wonky: 'auto'", () => {
  const rows = [{ a: 1 }, { a: 2 }];

  test.each([
    ['', [], []],
    ['{"a":1}\n{"a":2}\n', rows, []],
    ['[1,2]\n', [[1, 2]], []],
    ['[{"a":1}]\n[{"a":2}]\n', rows.map((row) => [row]), []],
    ['```jsonl\n// two rows\n{"a":1}\n{a:2}\n```', rows, ['WONKY_JSON']],
    ['{"a":1},\n{"a":2},\n', rows, ['WONKY_JSON']],
    ['{"a":1}{"a":2}', rows, ['JSON_LAYOUT']],
    ['{\n "a": 1\n}\n{\n "a": 2\n}\n', rows, ['JSON_LAYOUT']],
    [JSON.stringify(rows), rows, ['JSON_LAYOUT']],
    [JSON.stringify(rows, null, 2), rows, ['JSON_LAYOUT']],
    ['[1,\n2]', [1, 2], ['JSON_LAYOUT']],
  ])('%j', (text, value, codes) => {
    const outcome = read(text, { wonky: 'auto' });
    expect([outcome.value, codesOf(outcome)]).toEqual([value, codes]);
  });

  test.each([
    ['{"a":1\n{"a":2}\n', 1],
    ['{}\n{"a":\n{"a":2}\n{"a":3}\n', 2],
    ['{}\n{"a":[\n{"a":2}\n{"a":3}\n', 2],
    ['{}\n{\n{"a":2}\n', 2],
    ['{}\n{"a":\n', 2],
    ['[1,2\n[3,4]\n', 1],
    ['[{}\n[{}]\n', 1],
    ['{\n"a": 1,\n"b": ?\n}', 3],
    ['[\n{"a": 1},\n{"a": ?}\n]', 3],
  ])('the error in %j is on line %i', (text, line) => {
    expect(read(text, { wonky: 'auto' }).error).toMatchObject({ code: 'BAD_JSON', line });
  });
});
